#include "core/steps/methods/simplifying.h"

#include "core/steps/methods.h"
#include "core/steps/methods/figures.h"
#include "core/steps/methods/shapes.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

Working simplificationOf(const Expression& start, const Problem& problem) {
    Derivation derivation(start);
    simplify(derivation, *problem.domain);
    derivation.finish(Message("chosen-order", "Write the terms in the chosen order."), problem.result());
    if (derivation.steps().empty()) {
        derivation.add(
            remark(Message("already-simple", "There is nothing to simplify: this is in standard form already."),
                   problem.result()));
    }
    if (!problem.domain->field().isRational()) {
        return {derivation.steps()};
    }
    Working working{valuesLeftOut(problem.operands)};
    std::ranges::copy(derivation.steps(), std::back_inserter(working.steps));
    const Expressions factors = partsIf(Kind::Product, start);
    if (factors.size() == 2 && std::ranges::none_of(factors, isFractional)) {
        addGrid(polynomialOf(factors[0]), polynomialOf(factors[1]), working);
    }
    return working;
}

} // namespace

Derivation simplified(const Expression& expression) {
    Derivation derivation(expression);
    simplify(derivation);
    return derivation;
}

Expression prepared(const Expression& operand, Steps& steps, Domain& domain) {
    const Expression typed = leftMinusRight(operand);
    Derivation work(typed);
    domain.field().isRational() ? simplify(work) : simplify(work, domain);
    if (!work.steps().empty() && (!domain.field().isRational() || !isCollected(typed))) {
        steps.push_back(
            identity(Message("simplify-first", "Simplify first."), chain({typed, work.line()}), work.steps()));
    }
    return work.line();
}

Working explainNormalize(const Problem& problem) {
    return simplificationOf(problem.operand(0), problem);
}

Working explainAdd(const Problem& problem) {
    return simplificationOf(joined(Kind::Sum, mapped(problem.operands, leftMinusRight)), problem);
}

Working explainSubtract(const Problem& problem) {
    return simplificationOf(differenceOf(problem.operand(0), problem.operand(1)), problem);
}

Working explainMultiply(const Problem& problem) {
    const Expression p = problem.operand(0);
    const Expression q = problem.operand(1);
    if (problem.operands.size() == 2 && is(q, Kind::Sum) && !isFractional(p)) {
        return simplificationOf(
            is(p, Kind::Sum) || isNumber(p.root(), "1") ? joined(Kind::Product, {p, q}) : productOf({p, q}), problem);
    }
    return simplificationOf(joined(Kind::Times, mapped(problem.operands, leftMinusRight)), problem);
}

} // namespace polycalc::steps
