#include "core/evaluation/evaluate.h"
#include "core/steps/methods.h"
#include "core/steps/methods/figures.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"

namespace polycalc::steps {
namespace {

Derivation withValuesPutIn(const Expression& operand, const std::map<Variable, Expression>& values) {
    Expressions assignments;
    for (const auto& [variable, value] : values) {
        assignments.push_back(equation(expressionOf(variable), value));
    }
    Derivation derivation(substituted(operand, values));
    Sentence sentence = Message("nothing-to-put-in", "There is no variable to put a value in for.");
    if (values.size() == 1) {
        sentence = {Message("put-in-place", "Put %2 in place of %1."), partsOf(assignments.front())};
    } else if (!values.empty()) {
        sentence = {Message("put-in", "Put in %1, all at once."), {joined(Kind::Series, assignments)}};
    }
    derivation.add(remark(sentence, derivation.line()));
    return derivation;
}

Working withHornerScheme(const Derivation& derivation, const Problem& problem) {
    Working working{derivation.steps()};
    const Expression& operand = problem.operands[0];
    if (problem.domain->field().isRational() && problem.values.size() == 1 && !isFractional(operand)) {
        const auto& [variable, value] = *problem.values.begin();
        if (!hasVariable(value) && polynomialOf(operand).mentions(variable)) {
            addHornerScheme(polynomialOf(operand), numberOf(value), working);
        }
    }
    return working;
}

} // namespace

Working explainEvaluate(const Problem& problem) {
    Derivation derivation = withValuesPutIn(problem.operand(0), problem.values);
    simplifyToResult(derivation, problem);
    return withHornerScheme(derivation, problem);
}

Working explainCompose(const Problem& problem) {
    Derivation derivation = withValuesPutIn(problem.operand(0), {{problem.unknown(), problem.operand(1)}});
    simplifyToResult(derivation, problem);
    return {derivation.steps()};
}

Working explainIsRoot(const Problem& problem) {
    Domain& domain = *problem.domain;
    const Polynomial divisors =
        domain.field().reduced(evaluateWithinBudget(problem.operands[0], domain).productOfDivisors());
    if (evaluate(substituted(shown(divisors, domain), problem.values), domain).isZero()) {
        return {{remark(Message("no-root-without-value", "This makes a denominator 0, so it is not a root."))}};
    }
    Derivation derivation = withValuesPutIn(problem.operand(0), problem.values);
    simplify(derivation, domain);
    derivation.add(remark(isNumber(derivation.line().root(), "0")
                              ? Message("is-a-root", "The value is 0, so this is a root.")
                              : Message("is-no-root", "The value is not 0, so this is not a root.")));
    return withHornerScheme(derivation, problem);
}

} // namespace polycalc::steps
