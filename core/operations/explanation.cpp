#include "core/operations/explanation.h"

#include "core/operations/calls.h"
#include "core/operations/solutions.h"
#include "core/steps/derivation.h"
#include "core/steps/inner_operation.h"
#include "core/steps/values.h"

namespace polycalc {
namespace {

steps::Problem problemOf(Calculation& calculation, const Reply& reply, steps::Steps& calls);

Expression valueWithStep(Node call, Calculation& outer, steps::Steps& calls) {
    const Operation& operation = operationOfCall(call);
    Calculation inner = outer.inner(inputsOfCall(call));
    const Answer answer = operation.shape == Shape::Value ? inner.run(operation) : Answer();
    steps::Problem problem = problemOf(inner, answer.reply, calls);
    problem.results = {outer.shown(answer.value ? *answer.value : valueOfCall(call, outer))};
    if (const auto step = steps::stepOfInnerOperation(operation.name, problem)) {
        calls.push_back(*step);
    }
    return problem.result();
}

/// Each call inside an input gets one step, which gives its value; the innermost comes first.
Expression withoutCalls(Node node, Calculation& calculation, steps::Steps& calls) {
    Expression typed(node);
    if (!contains(node, Kind::Call)) {
        return typed;
    }
    return rewritten(typed, [&](const Expression& each) -> std::optional<Expression> {
        if (calculation.isModular() && is(each, Kind::Power) && contains(each.root()[1], Kind::Call)) {
            Calculation unreduced = calculation.unreduced();
            return Expression(Kind::Power, {withoutCalls(each.root()[0], calculation, calls),
                                            withoutCalls(each.root()[1], unreduced, calls)});
        }
        return is(each, Kind::Call) ? std::optional(valueWithStep(each.root(), calculation, calls)) : std::nullopt;
    });
}

steps::Problem problemOf(Calculation& calculation, const Reply& reply, steps::Steps& calls) {
    const Inputs& inputs = calculation.inputs();
    steps::Problem problem{.results = steps::mapped(reply.values, &Value::expression)};
    if (reply.variable || !reply.solution) {
        problem.variable = reply.variable ? Variable(*reply.variable) : inputs.variable();
    }
    for (const Source& operand : inputs.operands) {
        problem.operands.push_back(withoutCalls(operand.node, calculation, calls));
    }
    for (const auto& [variable, source] : inputs.argument<Bindings>(parameters::at).value_or(Bindings())) {
        problem.values.emplace(variable, withoutCalls(source.node, calculation, calls));
    }
    problem.degree = inputs.argument<int>(parameters::degree).value_or(parameters::degree.initial);
    const auto from = inputs.argument<Source>(parameters::from);
    if (const auto to = inputs.argument<Source>(parameters::to); from && to) {
        problem.bounds = {withoutCalls(from->node, calculation, calls), withoutCalls(to->node, calculation, calls)};
    }
    return problem;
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
    steps::Problem problem = problemOf(calculation, reply, calls);
    const Over over = overNamed(calculation.settings().over);
    const bool splitsFurther = operation.splits && isRealsOrComplex(over) &&
                               (hasRadicals(problem.result().root()) || is(problem.result(), Kind::Approximation));
    const bool isInField = !calculation.field().isRational() || splitsFurther;
    problem.domain = &calculation.domain();
    problem.isOverReals = over == Over::Reals;
    if (reply.solution || reply.roots) {
        addSolution(reply, problem);
    }
    const std::optional<steps::Approach> wanted = calculation.settings().method;
    problem.isFactored = reply.isFactored;
    *problem.choice = steps::ApproachChoice(wanted);
    const steps::Working working = steps::explain(problem, isInField ? operation.methodInField : operation.method);
    if (wanted && working.approach != wanted) {
        calculation.note(working.approaches.empty()
                             ? Message("one-method", "There is no choice of method here.")
                             : Message("other-method", "The method “%1” does not apply here. These do: %2.")
                                   .with(nameOf(*wanted))
                                   .with(namesOf(working.approaches)));
    }
    return steps::afterInnerOperations(calls, working);
}

} // namespace polycalc
