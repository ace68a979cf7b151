#include "core/steps/methods.h"
#include "core/steps/methods/simplifying.h"

namespace polycalc::steps {
namespace {

using Points = std::map<Rational, Rational>;

/// Lagrange's term for one point: as the formula has it, and with its numbers worked out.
std::pair<Expression, Expression> termFor(const Rational& x, const Points& points, const Variable& unknown) {
    Expressions numerator;
    Expressions denominator;
    Rational coefficient = points.at(x);
    for (const auto& point : points) {
        if (const Rational& other = point.first; other != x) {
            numerator.push_back(shown(Polynomial(unknown) - other));
            denominator.push_back(joined(Kind::Sum, {shown(x), negated(shown(other))}));
            coefficient /= x - other;
        }
    }
    const Expression height = shown(points.at(x));
    const Expression fraction = quotientOf(productOf(numerator), joined(Kind::Product, denominator));
    numerator.insert(numerator.begin(), shown(coefficient));
    return {withSignOf(height, joined(Kind::Product, {withoutMinus(height), fraction})), productOf(numerator)};
}

Derivation byLagrange(const Points& points, const Variable& unknown) {
    Expressions terms;
    Expressions worked;
    for (const auto& [x, y] : points) {
        if (!y.isZero()) {
            const auto [term, simpler] = termFor(x, points, unknown);
            terms.push_back(term);
            worked.push_back(simpler);
        }
    }
    Derivation derivation(joined(Kind::Sum, terms));
    derivation.add(
        remark(Message("lagrange", "Use Lagrange’s formula. Multiply the height of each point by a fraction that "
                                   "is 1 at that point and 0 at all the others, and add."),
               derivation.line()));
    derivation.write(Message("lagrange-numbers", "Work out the number in front of each term."),
                     joined(Kind::Sum, worked));
    expand(derivation);
    return derivation;
}

} // namespace

Working explainInterpolate(const Problem& problem) {
    constexpr std::size_t maxByHand = 6;
    Points points;
    Steps checks;
    for (const Expression& point : problem.operands) {
        points.emplace(numberOf(part(point, 0)), numberOf(part(point, 1)));
        checks.push_back(
            identity({Message("check-point", "Check the point %1."), {point}},
                     chain({substituted(problem.result(), {{problem.unknown(), part(point, 0)}}), part(point, 1)})));
    }
    if (!hasVariable(problem.result())) {
        return {
            {remark(Message("same-height", "All points have the same height, so a constant fits."), problem.result())}};
    }
    if (points.size() > maxByHand) {
        return {{remark(Message("interpolation-by-computer",
                                "PolyCalc finds the polynomial of least degree through the points by a "
                                "computer algorithm. Putting each point in shows that it fits."),
                        problem.result(), checks)}};
    }
    Derivation derivation = byLagrange(points, problem.unknown());
    derivation.add(
        remark(Message("points-fit", "Putting each point in shows that it fits."), problem.result(), checks));
    return {derivation.steps()};
}

} // namespace polycalc::steps
