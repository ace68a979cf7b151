#include "core/operations/explanation.h"

#include "core/operations/calls.h"
#include "core/steps/derivation.h"

namespace polycalc {
namespace {

/// A call inside an input gets one step, which gives its value.
Expression withoutCalls(const Source& source, Calculation& calculation, steps::Steps& steps, bool isExponent = false) {
    Expression typed(source.node);
    if (!contains(source.node, Kind::Call)) {
        return typed;
    }
    return rewritten(typed, [&](const Expression& each) -> std::optional<Expression> {
        if (is(each, Kind::Power) && contains(each.root()[1], Kind::Call)) {
            return Expression(Kind::Power, {withoutCalls({each.root()[0]}, calculation, steps, isExponent),
                                            withoutCalls({each.root()[1]}, calculation, steps, true)});
        }
        if (!each.root().is(Kind::Call)) {
            return std::nullopt;
        }
        Expression value = calculation.shown(isExponent ? calculation.valueOfCallInExponent(each.root())
                                                        : valueOfCall(each.root(), calculation));
        steps.push_back(steps::remark(Message("inner-call", "Work out the inner operation."), equation(each, value)));
        return value;
    });
}

std::vector<Expression> resultsOf(const Reply& reply) {
    std::vector<Expression> results;
    for (const Value& value : reply.roots ? std::vector<Value>() : reply.values) {
        results.push_back(value.expression);
    }
    for (const RootEntry& root : reply.roots.value_or(std::vector<RootEntry>())) {
        results.push_back(root.digits && !root.exact ? unary(Kind::Approximation, root.digits->decimal)
                                                     : root.exact.value_or(Expression()));
    }
    return results;
}

} // namespace

steps::Working workingFor(Calculation& calculation, const Operation& operation, const Reply& reply) {
    const Inputs& inputs = calculation.inputs();
    if (const Node first = inputs.operands.front().node; &operation == &defaultOperation() && first.is(Kind::Call)) {
        Calculation inner = calculation.inner(inputsOfCall(first));
        return workingFor(inner, operationOfCall(first), reply);
    }
    steps::Steps calls;
    steps::Problem problem{.variable = reply.variable ? Variable(*reply.variable) : inputs.variable(),
                           .results = resultsOf(reply)};
    for (const Source& operand : inputs.operands) {
        problem.operands.push_back(withoutCalls(operand, calculation, calls));
    }
    for (const auto& [variable, source] : inputs.argument<Bindings>(parameters::at).value_or(Bindings())) {
        problem.values.emplace(variable, withoutCalls(source, calculation, calls));
    }
    const auto from = inputs.argument<Source>(parameters::from);
    if (const auto to = inputs.argument<Source>(parameters::to); from && to) {
        problem.bounds = {withoutCalls(*from, calculation, calls), withoutCalls(*to, calculation, calls)};
    }
    const Over over = overNamed(calculation.settings().over);
    const bool splitsFurther = operation.splits && isRealsOrComplex(over) &&
                               (hasRadicals(problem.result().root()) || is(problem.result(), Kind::Approximation));
    const bool isInField = !calculation.field().isRational() || splitsFurther;
    problem.domain = &calculation.domain();
    problem.isOverReals = over == Over::Reals;
    steps::Working working = steps::explain(problem, isInField ? operation.methodInField : operation.method);
    working.steps.insert(working.steps.begin(), calls.begin(), calls.end());
    return working;
}

} // namespace polycalc
