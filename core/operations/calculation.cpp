#include "core/operations/calculation.h"

#include "core/operations/calls.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"

#include <algorithm>
#include <set>

namespace polycalc {

Failure Source::withLocation(Error error) const {
    if (error.span && !error.operand && error.option.empty()) {
        error.operand = operand;
        error.option = option;
    }
    return Failure(std::move(error));
}

std::vector<Variable> Inputs::unknowns() const {
    const auto found = arguments.find(parameters::variable.name);
    if (found == arguments.end()) {
        return {};
    }
    const auto* one = std::get_if<Variable>(&found->second);
    return one ? std::vector{*one} : std::get<std::vector<Variable>>(found->second);
}

Calculation::Calculation(Inputs inputs, Settings settings, std::vector<Note>& notes, std::shared_ptr<Domain> domain,
                         StageListener listener)
    : m_inputs(std::move(inputs)), m_settings(std::move(settings)), m_notes(&notes), m_domain(std::move(domain)),
      m_listener(std::move(listener)) {}

void Calculation::enter(Stage stage) const {
    if (m_listener) {
        m_listener(stage);
    }
}

Answer Calculation::run(const Operation& operation) {
    for (const Parameter* each : operation.parameters) {
        if (each->type == Parameter::Type::Formula && each->isRequired && !m_inputs.arguments.contains(each->name)) {
            fail(ErrorCode::BadRequest, each->prompt);
        }
    }
    if (isModular() && !operation.worksModulo) {
        fail(ErrorCode::NotApplicable, Message("not-modulo", "This operation does not work modulo a prime."));
    }
    enter(Stage::Calculating);
    Answer result = operation.function(*this);
    if (result.reply.operation.empty()) {
        result.reply.operation = operation.name;
    }
    if (m_chosenVariable) {
        result.reply.variable = m_chosenVariable->name();
    }
    return result;
}

Environment Calculation::environment() {
    return {.domain = *m_domain,
            .divisors = m_divisors,
            .call = [this](Node call) { return valueOfCall(call, *this); },
            .note = [this](const Message& message) { note(message); },
            .callInExponent = [this](Node call) { return valueOfCallInExponent(call); }};
}

RationalFunction Calculation::valueOfCallInExponent(Node call) {
    if (isModular()) {
        Calculation plain = unreduced();
        // A call with a root in it is left to the modular domain, which refuses it.
        if (RationalFunction value = valueOfCall(call, plain); plain.field().isRational()) {
            std::ranges::move(plain.divisors(), std::back_inserter(m_divisors));
            return value;
        }
    }
    return valueOfCall(call, *this);
}

RationalFunction Calculation::valueOf(const Source& source) {
    return source.withErrorLocation([&] { return evaluate(source.node, environment()); });
}

const RationalFunction& Calculation::operand(std::size_t index) {
    if (!m_operands.contains(index)) {
        const Source& source = m_inputs.operands.at(index);
        enter(source.node.is(Kind::Call) ? Stage::Calculating : Stage::Expanding);
        m_operands.emplace(index, valueOf(source));
        enter(Stage::Calculating);
    }
    return m_operands.at(index);
}

const Polynomial& Calculation::polynomial(std::size_t index) {
    const Source& source = m_inputs.operands.at(index);
    if (!operand(index).isPolynomial()) {
        source.withErrorLocation([&] {
            fail(ErrorCode::NotApplicable,
                 Message("needs-polynomial", "This operation needs a polynomial, with no variable in a denominator."),
                 source.node.span());
        });
    }
    return operand(index).numerator();
}

Variable Calculation::variable(std::size_t operandCount) {
    if (const auto given = m_inputs.variable()) {
        return m_chosenVariable.emplace(*given);
    }
    std::set<Variable> occurring;
    for (std::size_t index = 0; index < operandCount; ++index) {
        for (const Polynomial* part : {&operand(index).numerator(), &operand(index).denominator()}) {
            std::ranges::copy(unknownsOf(*part), std::inserter(occurring, occurring.end()));
        }
    }
    const Variable x("x");
    const Variable chosen = occurring.empty() || occurring.contains(x) ? x : *occurring.begin();
    // Another variable may have cancelled, and the choice is then worth a word too.
    const bool hadChoice = occurring.size() > 1 || (chosen != x && variablesOf(m_inputs.operands[0].node).size() > 1);
    if (hadChoice) {
        noteChosen(chosen);
    }
    return m_chosenVariable.emplace(chosen);
}

void Calculation::note(const Message& message) {
    if (std::ranges::find(*m_notes, message, &Note::message) == m_notes->end()) {
        m_notes->push_back({message});
    }
}

void Calculation::noteChosen(const Variable& variable) {
    note(Message("chosen-variable", "The variable is %1; the other letters count as constants.")
             .with(displayText(variable)));
}

bool Calculation::hasNote(std::string_view key) const {
    return std::ranges::any_of(*m_notes, [key](const Note& each) { return each.message.key() == key; });
}

Expression Calculation::shown(const RationalFunction& value, TermOrder order) const {
    const Expression form = m_domain->shown(value, order);
    const std::string& letter = m_settings.reading.imaginary;
    return letter.empty() || letter == "i" ? form : withImaginaryUnit(form, imaginaryUnit(letter));
}

Answer Calculation::answer(const RationalFunction& unreduced) const {
    const RationalFunction value = field().inLowestTerms(unreduced);
    enter(Stage::Writing);
    return answer(value, shown(value));
}

Answer Calculation::answer(std::optional<RationalFunction> value, const Expression& form) {
    return {{.values = {{form}}}, std::move(value)};
}

} // namespace polycalc
