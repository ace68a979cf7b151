#include "core/model/worksheet/question.h"

#include "core/model/number_choice.h"
#include "core/model/polynomial_model.h"
#include "core/model/translation.h"
#include "core/operations/calls.h"
#include "core/operations/input_reader.h"
#include "core/presentation/values.h"
#include "core/syntax/statements.h"
#include "core/syntax/trees.h"
#include "core/syntax/usual_variable.h"

namespace polycalc {
namespace {

/// An operation and its inputs, as the instruction and the formula of a problem.
class Wording {
public:
    Wording(const Operation& operation, Inputs inputs) : m_operation(&operation), m_inputs(std::move(inputs)) {}

    /// Follows the operations in reading a call that is the whole operand.
    void unwrapCall(bool isInstruction) {
        const Node call = m_inputs.operands.front().node;
        if (!call.is(Kind::Call) || !call[0].is(Kind::Word)) {
            return;
        }
        try {
            const bool isOpen = m_operation == &defaultOperation();
            const bool solves = m_operation->shape == Shape::Solutions && asksForSolutions(call);
            std::vector<Note> notes;
            std::optional<Inputs> inner;
            if (isOpen || solves) {
                inner = inputsOfCall(call);
            } else if (isInstruction || (m_operation->shape == Shape::Roots && asksForSolutions(call))) {
                inner = inputsInPlaceOf(call, *m_operation, notes);
            }
            if (inner) {
                inner->arguments.merge(m_inputs.arguments);
                m_inputs = *std::move(inner);
                m_operation = isOpen ? &operationOfCall(call) : m_operation;
            }
        } catch (const Failure&) {
            return; // the call stays as it was typed, and the calculation says what is wrong with it
        }
    }

    steps::Sentence instruction(const std::optional<NumbersClause>& numbers) const {
        Message message = m_operation->instruction;
        Expressions terms;
        Expressions unknowns;
        std::ranges::transform(m_inputs.unknowns(), std::back_inserter(unknowns),
                               [](const Variable& each) { return expressionOf(each); });
        const auto from = m_inputs.argument<Source>(parameters::from);
        const auto to = m_inputs.argument<Source>(parameters::to);
        if (from && to) {
            message = Message("instruction-integrate-between", "Find the integral from %1 to %2.");
            terms = {Expression(from->node), Expression(to->node)};
        } else if (m_operation->shape == Shape::Solutions && !unknowns.empty()) {
            message = Message("instruction-solve-for", "Solve for %1.");
            terms = {joined(Kind::Series, std::exchange(unknowns, {}))};
        } else if (const auto bindings = m_inputs.argument<Bindings>(parameters::at)) {
            Expressions values;
            std::ranges::transform(*bindings, std::back_inserter(values), [](const auto& each) {
                return equation(expressionOf(each.first), Expression(each.second.node));
            });
            terms = {joined(Kind::Series, values)};
        } else if (isFit(*m_operation)) {
            const int degree = m_inputs.argument<int>(parameters::degree).value_or(parameters::degree.initial);
            terms = {numberExpression(std::to_string(degree))};
        } else if (composes()) {
            terms = {applied("P", applied("Q", argument()))};
            unknowns.clear();
        } else if (m_operation->parameter(parameters::at.name) != nullptr) {
            terms = {Expression(Kind::Word, "…")}; // there is no variable to give a value
        }
        std::string pattern = translatedPattern(message);
        if (!unknowns.empty()) {
            terms.push_back(unknowns.front());
            pattern += ' ' + Message("", translatedPattern(Message("instruction-variable", "Take %1 as the variable.")))
                                 .with('%' + std::to_string(terms.size()))
                                 .text();
        }
        if (numbers) {
            pattern +=
                ' ' + translated(Message("instruction-numbers", "Work %1.").with(phraseOf(*numbers).toStdString()))
                          .toStdString();
        }
        return {Message("", pattern), terms};
    }

    Expression formula() const {
        Expressions parts;
        for (const Source& operand : m_inputs.operands) {
            parts.push_back(withCalculusSigns(Expression(operand.node)));
        }
        if (m_operation->operands == Operands::Statements) {
            return statements(parts);
        }
        if (m_operation->operands == Operands::Points) {
            return joined(Kind::Series, parts.size() == 1 ? partsIf(Kind::List, parts.front()) : parts);
        }
        if (parts.size() == 1) {
            return parts.front();
        }
        std::ranges::transform(parts, parts.begin(), leftMinusRight);
        if (composes()) {
            return {Kind::Series,
                    {equation(applied("P", argument()), parts[0]), equation(applied("Q", argument()), parts[1])}};
        }
        if (m_operation->sign == Kind::Negative) {
            return {Kind::Sum, {parts[0], unary(Kind::Negative, parts[1])}};
        }
        return {m_operation->sign.value_or(Kind::Series), parts};
    }

    bool dependsOnOver() const {
        return m_operation->splits || m_operation->shape == Shape::Roots || m_operation->shape == Shape::Solutions;
    }

private:
    bool composes() const { return m_operation->growth == Growth::Composition; }

    /// The x of P(x).
    Expression argument() const {
        const Expression outer = m_inputs.operands.empty() ? Expression() : Expression(m_inputs.operands.front().node);
        const std::vector<Variable> letters = inUsualOrder(variablesOf(outer.root()), outer);
        return expressionOf(m_inputs.variable().value_or(letters.empty() ? Variable("x") : letters.front()));
    }

    Expression statements(Expressions parts) const {
        if (parts.size() == 1 && startsWithLetter(parts[0].root()) && m_inputs.unknowns().empty()) {
            parts[0] = part(parts[0], 1);
        }
        Expressions rows;
        for (const Expression& each : parts) {
            for (const Expression& row : partsIf(Kind::System, each)) {
                rows.push_back(isStatement(row.root()) ? row : equation(row, Expression()));
            }
        }
        return joined(Kind::System, rows);
    }

    const Operation* m_operation;
    Inputs m_inputs;
};

} // namespace

TypedProblem::TypedProblem(const PolynomialModel& model) : m_operation(&model.operation()), m_numbers(model.numbers()) {
    constexpr qsizetype longestShown = 200;
    const SavedCalculation calculation = model.calculation();
    bool mentionsP = false;
    for (const InputId& id : model.usedInputs()) {
        const std::optional<Reading>& reading = model.input(id).reading;
        mentionsP = mentionsP || (id != InputId::p() && reading && reading->names.contains("P"));
        if (id.isOperand() && reading) {
            m_operands.push_back(*reading);
        } else if (id.isOperand()) {
            m_text = model.input(id).text.left(longestShown).simplified();
        } else if (reading && id.variable().empty()) {
            m_formulas.emplace(m_operation->parameter(id.name)->name, reading->typed);
        } else if (reading) {
            m_bindings.emplace_back(readVariable(id.variable()), reading->typed);
        }
    }
    for (const Parameter* parameter : m_operation->parameters) {
        if (const auto value = model.option(*parameter); value && !parameter->isSetting) {
            const bool isName = parameter->type == Parameter::Type::Variable && !parameter->takesSeveral;
            m_choices.emplace(parameter, isName ? typedNameOf(Variable(*value)) : *value);
        }
    }
    for (const Definition& definition : calculation.names) {
        const Names::Entry* entry = model.scope().names().find(definition.name());
        m_given.push_back(equation(Expression(Kind::Word, definition.head), entry ? entry->value : Expression()));
    }
    if (mentionsP && !m_operands.empty()) {
        m_given.push_back(equation(Expression(Kind::Word, "P"), m_operands.front().typed));
    }
}

Worksheet::Question TypedProblem::question() const {
    Inputs inputs;
    for (const Reading& operand : m_operands) {
        inputs.operands.push_back({operand.typed.root()});
    }
    for (const auto& [variable, value] : m_bindings) {
        inputs.bindings(parameters::at).emplace_back(variable, Source{value.root()});
    }
    for (const auto& [name, value] : m_formulas) {
        inputs.arguments.emplace(name, Source{value.root()});
    }
    for (const auto& [parameter, value] : m_choices) {
        try {
            inputs.arguments.emplace(parameter->name, argumentOf(*parameter, value));
        } catch (const Failure&) {
            continue; // the calculation fails on it too, and says why
        }
    }
    Wording wording(*m_operation, std::move(inputs));
    if (m_operands.empty() || !m_text.isEmpty()) {
        return {wording.instruction({}), Expression(Kind::Word, m_text.toStdString())};
    }
    wording.unwrapCall(m_operands.front().isInstruction);
    const bool doNumbersMatter = m_numbers && (m_numbers->option == parameters::mod.name || wording.dependsOnOver());
    return {wording.instruction(doNumbersMatter ? m_numbers : std::nullopt), wording.formula(), m_given};
}

steps::Sentence instructionOf(const Message& message) {
    return {Message("", translated(message).toStdString())};
}

} // namespace polycalc
