#include "core/operations/calls.h"

#include <algorithm>
#include <span>

namespace polycalc {
namespace {

std::string_view argumentsOf(const Operation& operation) {
    const bool two = operation.operands == Operands::PAndQ;
    switch (operation.options) {
    case Options::None:
        return two ? "P, Q" : "P";
    case Options::Values:
        return "P, x = 2";
    case Options::VariableAndBounds:
        return "P, x, 0, 1";
    default:
        return two ? "P, Q, x" : "P, x";
    }
}

[[noreturn]] void rejectArguments(Node call, const Operation& operation) {
    fail(ErrorCode::Syntax,
         Message("call-arguments", "Write this call as %1(%2). Put ; between arguments that have decimal commas.")
             .with(call[0].text())
             .with(argumentsOf(operation)),
         call.span());
}

/// As (P, x = 2, y = 3), as (P, x, 2), or as (P, 2) where P has one variable.
bool takeValues(std::span<const Node> extras, Inputs& inputs) {
    if (extras.size() == 2 && extras[0].is(Kind::Variable)) {
        inputs.at.emplace_back(Variable(extras[0].text()), Source{extras[1]});
        return true;
    }
    if (extras.size() == 1 && !extras[0].is(Kind::Equation)) {
        const std::vector<Variable> variables = variablesOf(inputs.operands[0].node);
        inputs.at.emplace_back(variables.empty() ? Variable("x") : variables[0], Source{extras[0]});
        return variables.size() <= 1;
    }
    for (const Node extra : extras) {
        if (!extra.is(Kind::Equation) || !extra[0].is(Kind::Variable)) {
            return false;
        }
        inputs.at.emplace_back(Variable(extra[0].text()), Source{extra[1]});
    }
    return !extras.empty();
}

bool takeOptions(std::span<const Node> extras, const Operation& operation, Inputs& inputs) {
    if (operation.options == Options::Values) {
        return takeValues(extras, inputs);
    }
    if (operation.options == Options::VariableAndBounds && extras.size() >= 2) {
        inputs.from = Source{extras[extras.size() - 2]};
        inputs.to = Source{extras.back()};
        extras = extras.first(extras.size() - 2);
    }
    if (operation.takesVariable() && extras.size() == 1 && extras[0].is(Kind::Variable)) {
        inputs.variable = Variable(extras[0].text());
        return true;
    }
    return extras.empty();
}

Inputs inputsOf(Node call, const Operation& operation) {
    const std::vector<Node> arguments(std::next(call.begin()), call.end());
    const std::size_t count = operation.operands == Operands::Points ? arguments.size() : operation.operandCount();
    if (arguments.size() < count) {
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

} // namespace

const Operation& operationOfCall(Node call) {
    return *operationNamed(call[0].text());
}

Inputs inputsOfCall(Node call) {
    return inputsOf(call, operationOfCall(call));
}

Answer answerOfCall(Node call, Calculation& outer) {
    Calculation inner = outer.inner(inputsOfCall(call));
    Answer answer = withSpanOf(call, [&] { return inner.run(operationOfCall(call)); });
    std::ranges::move(inner.divisors(), std::back_inserter(outer.divisors()));
    return answer;
}

RationalFunction valueOfCall(Node call, Calculation& outer) {
    const Operation& operation = operationOfCall(call);
    if (operation.yields == Yields::SameValue) {
        return outer.valueOf(inputsOfCall(call).operands.front());
    }
    auto value = operation.yields == Yields::Value ? answerOfCall(call, outer).value : std::nullopt;
    if (!value) {
        fail(ErrorCode::NotApplicable,
             Message("call-without-value",
                     "%1 gives no single polynomial to calculate with. Use it alone, with Simplify.")
                 .with(call[0].text()));
    }
    return *std::move(value);
}

} // namespace polycalc
