#include "core/algebra/division.h"
#include "core/algebra/partial_fractions.h"
#include "core/operations/exclusions.h"
#include "core/operations/functions/functions.h"

namespace polycalc {
namespace {

Expression fractionOf(const PartialFraction& fraction, const Calculation& calculation) {
    const Polynomial& above = fraction.numerator.numerator();
    const Rational scale = above.content().denominator();
    const int sign = above.content().sign();
    const Expression below =
        productOf({calculation.shown(Polynomial(scale)), calculation.shown(fraction.numerator.denominator()),
                   powerOf(calculation.shown(fraction.base), fraction.exponent)});
    const Expression size = quotientOf(calculation.shown(sign * scale * above), below);
    return sign < 0 ? negated(size) : size;
}

} // namespace

Answer operations::apart(Calculation& calculation) {
    const RationalFunction& p = calculation.operand(0);
    const PartialFractions parts = partialFractionsOf(p, calculation.variable());
    std::vector<Expression> terms{calculation.shown(parts.whole)};
    Polynomial divided = parts.whole.denominator();
    for (const PartialFraction& fraction : parts.fractions) {
        terms.push_back(fractionOf(fraction, calculation));
        divided = polycalc::lcm(divided, fraction.numerator.denominator());
    }
    noteLeadingCoefficient(calculation, withoutFactorsOf(divided, p.denominator()));
    if (parts.fractions.size() + (parts.whole.isZero() ? 0 : 1) <= 1) {
        calculation.note(
            Message("nothing-apart", "This does not split into simpler fractions over the rational numbers."));
    }
    return Calculation::answer(p, sumOf(terms));
}

} // namespace polycalc
