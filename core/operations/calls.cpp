#include "core/operations/calls.h"

#include "core/evaluation/budget.h"
#include "core/operations/input_reader.h"
#include "core/operations/size_bound.h"
#include "core/syntax/statements.h"
#include "core/syntax/trees.h"

#include <algorithm>

namespace polycalc {
namespace {

std::string argumentsOf(const Operation& operation) {
    std::string arguments = operation.operands == Operands::PAndQ ? "P, Q" : "P";
    if (operation.operands == Operands::Points) {
        arguments = "(0, 1), (1, 3), (2, 7)";
    }
    for (const Parameter* parameter : operation.parameters) {
        arguments.append(parameter->example.empty() ? "" : ", ").append(parameter->example);
    }
    return arguments;
}

[[noreturn]] void rejectArguments(Node call, const Operation& operation) {
    fail(ErrorCode::Syntax,
         Message("call-arguments", "Write this call as %1(%2). Put ; between arguments that have decimal commas.")
             .with(call[0].text())
             .with(argumentsOf(operation)),
         call.span());
}

/// As (P, x = 2, y = 3), as (P, x, 2), or as (P, 2) where P has one variable.
bool takeBindings(std::span<const Node> extras, Node operand, Bindings& bindings) {
    if (extras.size() == 2 && extras[0].is(Kind::Variable)) {
        bindings.emplace_back(Variable(extras[0].text()), Source{extras[1]});
        return true;
    }
    if (extras.size() == 1 && !extras[0].is(Kind::Equation)) {
        const std::vector<Variable> variables = variablesOf(operand);
        bindings.emplace_back(variables.empty() ? Variable("x") : variables[0], Source{extras[0]});
        return variables.size() <= 1;
    }
    for (const Node extra : extras) {
        if (!extra.is(Kind::Equation) || !extra[0].is(Kind::Variable)) {
            return false;
        }
        bindings.emplace_back(Variable(extra[0].text()), Source{extra[1]});
    }
    return !extras.empty();
}

/// Of the parameters that have an example, the variable may be left out, and so may all the others together.
bool takeOptions(std::span<const Node> extras, const Operation& operation, Inputs& inputs) {
    std::vector<const Parameter*> wanted = operation.parameters;
    std::erase_if(wanted, [](const Parameter* each) { return each->example.empty(); });
    if (!wanted.empty() && wanted.front()->type == Parameter::Type::Bindings) {
        return takeBindings(extras, inputs.operands[0].node, inputs.bindings(*wanted.front()));
    }
    if (!wanted.empty() && wanted.front() == operation.parameter(parameters::variable.name)) {
        const bool isVariableAlone = extras.size() == 1 && extras[0].is(Kind::Variable);
        if (isVariableAlone || extras.size() == wanted.size()) {
            wanted.resize(extras.size());
        } else {
            wanted.erase(wanted.begin());
        }
    }
    for (std::size_t index = 0; index < extras.size(); ++index) {
        const Node extra = extras[index];
        const Parameter* parameter = extras.size() == wanted.size() ? wanted[index] : nullptr;
        if (parameter != nullptr && parameter->type == Parameter::Type::Formula) {
            inputs.arguments.emplace(parameter->name, Source{extra});
        } else if (parameter != nullptr && parameter->type == Parameter::Type::Integer) {
            inputs.arguments.emplace(parameter->name, argumentOf(*parameter, write(extra)));
        } else if (parameter != nullptr && parameter->type == Parameter::Type::Variable && extra.is(Kind::Variable)) {
            inputs.arguments.emplace(parameter->name, Variable(extra.text()));
        } else {
            return false;
        }
    }
    return true;
}

/// As (x + y = 1, x = y, x, y) or as ([x + y = 1, x = y], [x, y]).
Inputs statementsAndUnknowns(const std::vector<Node>& arguments) {
    Inputs inputs;
    std::vector<Variable> unknowns;
    for (const Node argument : arguments) {
        const std::vector<Node> items =
            argument.is(Kind::System) ? std::vector(argument.begin(), argument.end()) : std::vector{argument};
        if (inputs.operands.empty() || !std::ranges::all_of(items, [](Node each) { return each.is(Kind::Variable); })) {
            inputs.operands.push_back({argument});
        } else {
            std::ranges::transform(items, std::back_inserter(unknowns),
                                   [](Node each) { return Variable(each.text()); });
        }
    }
    if (!unknowns.empty()) {
        inputs.arguments.emplace(parameters::variable.name, argumentOf(unknowns));
    }
    return inputs;
}

} // namespace

bool asksForSolutions(Node node) {
    return node.is(Kind::Call) &&
           (operationOfCall(node).shape == Shape::Solutions || operationOfCall(node).shape == Shape::Roots);
}

const Operation& operationOfCall(Node call) {
    return *operationNamed(call[0].text());
}

Inputs inputsOfCall(Node call) {
    const Operation& operation = operationOfCall(call);
    const std::vector<Node> arguments(std::next(call.begin()), call.end());
    if (operation.operands == Operands::Statements) {
        return statementsAndUnknowns(arguments);
    }
    std::size_t count = operation.takesMore ? arguments.size() : operation.operandCount();
    while (operation.operands == Operands::Points && count < arguments.size() && arguments[count].is(Kind::Tuple)) {
        ++count;
    }
    if (arguments.size() < operation.operandCount()) {
        rejectArguments(call, operation);
    }
    Inputs inputs;
    for (const Node argument : std::span(arguments).first(count)) {
        inputs.operands.push_back({argument});
    }
    if (!takeOptions(std::span(arguments).subspan(count), operation, inputs)) {
        rejectArguments(call, operation);
    }
    return inputs;
}

std::optional<Inputs> inputsInPlaceOf(Node call, const Operation& chosen, std::vector<Note>& notes) {
    const Operation& asked = operationOfCall(call);
    const bool hasValue = asked.shape == Shape::Value || asked.shape == Shape::Form;
    if (&chosen != &asked && &chosen != &defaultOperation() && asked.parameter(parameters::at.name) != nullptr &&
        call[1].is(Kind::Call) && &operationOfCall(call[1]) == &chosen) {
        fail(ErrorCode::NotApplicable,
             Message("asked-already", "The text asks for this operation already. Choose Simplify to carry it out."));
    }
    if (&chosen == &defaultOperation() || chosen.operandCount() != 1 || (hasValue && &asked != &chosen)) {
        return std::nullopt;
    }
    Inputs inputs = inputsOfCall(call);
    if (&asked == &chosen && asked.shape == Shape::Value) {
        notes.push_back({Message("asked-twice", "The text asks for this operation too. It is done once."), 0});
    } else if (&asked != &chosen) {
        if (inputs.operands.size() > 1 || !isOneValue(inputs.operands.front().node) || inputs.unknowns().size() > 1) {
            return std::nullopt;
        }
        if (chosen.shape != Shape::Roots || !asksForSolutions(call)) {
            notes.push_back(
                {Message("other-operation", "The text asks for another operation. The chosen one is done."), 0});
        }
    }
    return inputs;
}

Answer answerOfCall(Node call, Calculation& outer) {
    Calculation inner = outer.inner(inputsOfCall(call));
    Answer answer = withSpanOf(call, [&] { return inner.run(operationOfCall(call)); });
    std::ranges::move(inner.divisors(), std::back_inserter(outer.divisors()));
    return answer;
}

RationalFunction valueOfCall(Node call, Calculation& outer) {
    const Operation& operation = operationOfCall(call);
    if (operation.shape == Shape::Form) {
        return outer.valueOf(inputsOfCall(call).operands.front());
    }
    auto value = operation.shape == Shape::Value ? answerOfCall(call, outer).value : std::nullopt;
    if (!value) {
        fail(ErrorCode::NotApplicable,
             Message("call-without-value",
                     "%1 gives no single polynomial to calculate with. Use it alone, with Simplify.")
                 .with(call[0].text()));
    }
    return *std::move(value);
}

Expression withSmallCallsEvaluated(const Expression& expression) {
    constexpr std::size_t maxWeight = 30'000;
    if (expression.weight() > maxWeight || !contains(expression.root(), Kind::Call)) {
        return expression;
    }
    return rewritten(expression, [](const Expression& each) -> std::optional<Expression> {
        if (!is(each, Kind::Call)) {
            return std::nullopt;
        }
        Expressions parts = partsOf(each);
        std::ranges::transform(parts, parts.begin(), withSmallCallsEvaluated);
        const Expression call(Kind::Call, parts);
        try {
            if (operationOfCall(call.root()).shape == Shape::Form) {
                return Expression(inputsOfCall(call.root()).operands.front().node);
            }
            if (!isSmallCall(call.root())) {
                return each;
            }
            std::vector<Note> notes;
            Calculation calculation({}, {}, notes, std::make_shared<Radicals>(NumberField(budgetFieldDegree)));
            const RationalFunction value = valueOfCall(call.root(), calculation);
            const bool hidesPole = std::ranges::any_of(calculation.divisors(), [&](const Polynomial& divisor) {
                return !isScalar(calculation.field().withoutFactorsOf(divisor, value.denominator()));
            });
            return hidesPole ? each : calculation.shown(value);
        } catch (const Failure&) {
            return each;
        }
    });
}

} // namespace polycalc
