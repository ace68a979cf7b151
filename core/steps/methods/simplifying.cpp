#include "core/steps/methods/simplifying.h"

#include "core/steps/methods.h"
#include "core/steps/methods/common_denominator.h"
#include "core/steps/methods/figures.h"
#include "core/steps/methods/shapes.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

bool isSumOverNumber(const Expression& term) {
    const Expression size = withoutMinus(term);
    return is(size, Kind::Quotient) && is(part(size, 0), Kind::Sum) && hasVariable(size) && !isFractional(size);
}

/// Where one half is a single fraction over a bracket, multiplying through would only hide that factor.
std::vector<Approach> approachesToComplexFraction(const Expression& line) {
    const bool hidesFactor = std::ranges::any_of(
        partsOf(line), [](const Expression& half) { return is(half, Kind::Quotient) && is(part(half, 1), Kind::Sum); });
    return hidesFactor ? std::vector{Approach::Reciprocal, Approach::MultiplyThrough}
                       : std::vector{Approach::MultiplyThrough, Approach::Reciprocal};
}

/// For a sum over one term that goes into all of its terms. False for any other line.
bool divideEachTerm(Derivation& derivation) {
    const Expression line = derivation.line();
    if (!is(line, Kind::Quotient) || !is(part(line, 0), Kind::Sum) || !isCollected(part(line, 0)) ||
        !isPlainTerm(part(line, 1)) || !evaluate(line).isPolynomial()) {
        return false;
    }
    const Expression fractions = joined(Kind::Sum, mapped(partsOf(part(line, 0)), [&line](const Expression& term) {
                                            return quotientOf(term, part(line, 1));
                                        }));
    derivation.write({Message("divide-terms", "Divide each term by %1."), {part(line, 1)}}, fractions);
    derivation.write(Message("simplify-terms", "Simplify each term."), shown(evaluate(line)));
    return true;
}

Working simplificationOf(const Expression& start, const Problem& problem) {
    Derivation derivation(start);
    simplifyToResult(derivation, problem);
    if (derivation.steps().empty()) {
        derivation.add(remark(Message("already-simple", "There is nothing to simplify."), problem.result()));
    }
    if (!problem.domain->field().isRational()) {
        return {derivation.steps()};
    }
    Working working{restrictionsOn(problem.operands)};
    std::ranges::copy(derivation.steps(), std::back_inserter(working.steps));
    const Expressions factors = partsIf(Kind::Product, start);
    if (factors.size() == 2 && std::ranges::none_of(factors, isFractional)) {
        addGrid(polynomialOf(factors[0]), polynomialOf(factors[1]), working);
    }
    return working;
}

} // namespace

void simplify(Derivation& derivation) {
    if (applyExponentLaws(derivation)) {
        return;
    }
    if (isFractional(derivation.line()) && !divideEachTerm(derivation)) {
        toOneFraction(derivation);
        cancel(derivation);
    }
    if (!isFractional(derivation.line())) {
        expand(derivation);
        return;
    }
    derivation.finish(std::ranges::all_of(partsOf(withoutMinus(derivation.line())), isCollected)
                          ? Message("standard-form", "Write it in standard form.")
                          : Message("multiply-out-fraction", "Multiply out the numerator and the denominator."),
                      shown(evaluate(derivation.line())));
}

void simplifyToResult(Derivation& derivation, const Problem& problem) {
    const Expression& result = problem.result();
    const bool isRational = problem.domain->field().isRational() && !hasRadicals(derivation.line().root());
    if (isRational && hasVariable(derivation.line()) && isComplexFraction(derivation.line()) &&
        problem.choice->among(approachesToComplexFraction(derivation.line())) == Approach::MultiplyThrough) {
        multiplyThrough(derivation);
    }
    if (isRational && problem.isFactored && !is(result, Kind::Sum) && contains(result.root(), Kind::Sum)) {
        toOneFraction(derivation);
        cancel(derivation);
        finishInFactors(derivation, result);
        return;
    }
    if (isRational && is(derivation.line(), Kind::Sum) &&
        std::ranges::any_of(partsOf(derivation.line()), isSumOverNumber)) {
        toOneFraction(derivation);
    }
    simplify(derivation, *problem.domain);
    derivation.finish(Message("chosen-order", "Write the terms in the chosen order."), result);
}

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
