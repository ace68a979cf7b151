#pragma once

#include "core/evaluation/evaluate.h"
#include "core/operations/numbers.h"
#include "core/operations/reply.h"
#include "core/operations/stage.h"
#include "core/operations/table.h"
#include "core/steps/checking/line.h"

namespace polycalc {

struct Answer {
    Reply reply;
    /// Its value, where it is one polynomial or rational expression.
    std::optional<RationalFunction> value{};
};

/// An input's tree, and where an error in it has to point. The argument of a call points nowhere by itself.
struct Source {
    Node node;
    std::optional<std::size_t> operand{};
    std::string option{};

    /// Runs `work`, and has a failure that points into a text point into this one.
    template <typename Work>
    auto withErrorLocation(Work work) const {
        try {
            return work();
        } catch (const Failure& failure) {
            throw withLocation(failure.error());
        }
    }

private:
    Failure withLocation(Error error) const;
};

using Bindings = std::vector<std::pair<Variable, Source>>;
/// The value of a parameter, in the order of Parameter::Type.
using Argument = std::variant<Variable, Source, Bindings, int, std::string_view, bool, std::vector<Variable>>;

struct Inputs {
    std::vector<Source> operands{};
    std::map<std::string_view, Argument> arguments{};
    std::vector<steps::Line> lines{};
    /// The operand is such as "P = 2L + 2W", where other operations take the letter for a label.
    bool startsWithLetter = false;

    /// Nothing if it was not given.
    template <typename Value>
    std::optional<Value> argument(const Parameter& parameter) const {
        const auto found = arguments.find(parameter.name);
        return found == arguments.end() ? std::nullopt : std::optional(std::get<Value>(found->second));
    }
    std::optional<Variable> variable() const { return argument<Variable>(parameters::variable); }
    /// For an operation that takes several. None if they were not given.
    std::vector<Variable> unknowns() const;

    Bindings& bindings(const Parameter& parameter) {
        return std::get<Bindings>(arguments.try_emplace(parameter.name, Bindings()).first->second);
    }
};

/// What an operation's function works with: its inputs, evaluated when first asked for, and a place for remarks.
class Calculation {
public:
    Calculation(Inputs inputs, Settings settings, std::vector<Note>& notes, std::shared_ptr<Domain> domain,
                StageListener listener = {});

    Answer run(const Operation& operation);

    const Inputs& inputs() const { return m_inputs; }
    const Settings& settings() const { return m_settings; }

    Environment environment();
    Domain& domain() const { return *m_domain; }
    const Field& field() const { return m_domain->field(); }
    bool isModular() const { return !field().characteristic().isZero(); }
    /// Not for a calculation modulo a prime. It grows as the inputs are evaluated.
    const NumberField& numberField() const { return dynamic_cast<const NumberField&>(field()); }
    RationalFunction valueOf(const Source& source);
    /// Not reduced modulo a prime.
    RationalFunction valueOfCallInExponent(Node call);
    const RationalFunction& operand(std::size_t index);
    /// Fails with `not-applicable` if a variable is left in the denominator.
    const Polynomial& polynomial(std::size_t index);

    /// All operands, as `operandAt` gives them, combined from the left.
    template <typename Value>
    Value folded(const Value& (Calculation::*operandAt)(std::size_t), auto combine) {
        Value value = (this->*operandAt)(0);
        for (std::size_t index = 1; index < m_inputs.operands.size(); ++index) {
            value = combine(value, (this->*operandAt)(index));
        }
        return value;
    }

    /// The one given; else x if it occurs in the first `operandCount` operands; else their first variable; else x.
    Variable variable(std::size_t operandCount = 1);

    /// The polynomials that the inputs divided by. Where one is zero, the answer does not hold.
    std::vector<Polynomial>& divisors() { return m_divisors; }

    void note(const Message& message);
    void noteChosen(const Variable& variable);
    bool hasNote(std::string_view key) const;
    /// For a call inside an input: shares the settings, the domain and the notes.
    Calculation inner(Inputs inputs) const { return {std::move(inputs), m_settings, *m_notes, m_domain}; }

    /// For a call in an exponent, which a modulus does not reduce.
    Calculation unreduced() const { return {{}, m_settings, *m_notes, std::make_shared<Radicals>()}; }
    void enter(Stage stage) const;

    Expression shown(const RationalFunction& value) const { return shown(value, m_settings.order); }
    Expression shown(const RationalFunction& value, TermOrder order) const;
    /// For a value that is in normal form, or that a sum, a product or a derivative of such has given.
    Answer answer(const RationalFunction& unreduced) const;
    static Answer answer(std::optional<RationalFunction> value, const Expression& form);

private:
    Inputs m_inputs;
    Settings m_settings;
    std::vector<Note>* m_notes;
    std::shared_ptr<Domain> m_domain;
    StageListener m_listener;
    std::map<std::size_t, RationalFunction> m_operands;
    std::vector<Polynomial> m_divisors;
    std::optional<Variable> m_chosenVariable;
};

} // namespace polycalc
