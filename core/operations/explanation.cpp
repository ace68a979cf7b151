#include "core/operations/explanation.h"

#include "core/operations/calls.h"
#include "core/operations/solutions.h"
#include "core/steps/derivation.h"
#include "core/steps/values.h"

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

void addSolution(const Reply& reply, steps::Problem& problem) {
    const auto ofRoots = reply.solution ? std::nullopt : solutionOfRoots(reply, problem.unknown());
    problem.solution = reply.solution.value_or(ofRoots.value_or(Solution{{problem.unknown().name()}}));
    for (const Value& formula : reply.solution || ofRoots ? std::vector<Value>() : reply.values) {
        problem.solution.points.push_back({{{formula.expression}}});
    }
    for (const std::string& name : problem.solution.unknowns) {
        problem.unknowns.emplace_back(name);
    }
    problem.variable = problem.unknowns.front();
    problem.asksForReals = problem.isOverReals;
    problem.isOverReals = problem.isOverReals || problem.solution.isOverReals;
}

} // namespace

steps::Working workingFor(Calculation& calculation, const Operation& operation, const Reply& reply) {
    const Inputs& inputs = calculation.inputs();
    if (const Node first = inputs.operands.front().node; &operation == &defaultOperation() && first.is(Kind::Call)) {
        Calculation inner = calculation.inner(inputsOfCall(first));
        return workingFor(inner, operationOfCall(first), reply);
    }
    steps::Steps calls;
    steps::Problem problem{.results = steps::mapped(reply.values, &Value::expression)};
    if (reply.variable || !reply.solution) {
        problem.variable = reply.variable ? Variable(*reply.variable) : inputs.variable();
    }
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
    if (reply.solution || reply.roots) {
        addSolution(reply, problem);
    }
    steps::Working working = steps::explain(problem, isInField ? operation.methodInField : operation.method);
    working.steps.insert(working.steps.begin(), calls.begin(), calls.end());
    return working;
}

} // namespace polycalc
