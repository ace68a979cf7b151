#include "core/algebra/partial_fractions.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/algebra/verification.h"

#include <algorithm>
#include <utility>

namespace polycalc {
namespace {

struct FractionDivision {
    RationalFunction quotient;
    RationalFunction remainder;
};

/// As polynomials in the variable, whose coefficients are rational functions of the others.
FractionDivision divideIn(const Variable& variable, const RationalFunction& dividend, const RationalFunction& divisor) {
    const Polynomial& above = dividend.numerator();
    const Polynomial& below = divisor.numerator();
    // Times this power of the leading coefficient, the division needs no fractions.
    const Polynomial leading = below.coefficientsIn(variable).front().second;
    const Exponent steps = std::max<Exponent>(above.degree(variable) - below.degree(variable) + 1, 0);
    const Polynomial scale = leading.isConstant() ? 1 : pow(leading, steps);
    const Division division = divide(scale * above, below, variable);
    const Polynomial common = scale * dividend.denominator();
    return {{division.quotient * divisor.denominator(), common}, {division.remainder, common}};
}

/// By Euclid's algorithm; the two must be coprime.
RationalFunction inverseIn(const Variable& variable, const RationalFunction& value, const Polynomial& modulus) {
    RationalFunction previous = modulus;
    RationalFunction current = divideIn(variable, value, modulus).remainder;
    RationalFunction previousFactor;
    RationalFunction currentFactor = Polynomial(1);
    while (current.numerator().mentions(variable)) {
        const FractionDivision parts = divideIn(variable, previous, current);
        previous = std::exchange(current, parts.remainder);
        previousFactor = std::exchange(currentFactor, previousFactor - parts.quotient * currentFactor);
    }
    return currentFactor / current;
}

PartialFractions split(const RationalFunction& function, const Variable& variable) {
    const Factorization factorization = factor(function.denominator());
    const auto [whole, proper] = divideIn(variable, function.numerator(), function.denominator());
    PartialFractions result{whole, {}};
    for (const auto& [base, multiplicity] : factorization.factors) {
        if (!base.mentions(variable)) {
            continue;
        }
        const Polynomial power = pow(base, multiplicity);
        const RationalFunction others =
            divideIn(variable, divide(function.denominator(), power).quotient, power).remainder;
        const RationalFunction inverse = inverseIn(variable, others, base);
        RationalFunction remaining = divideIn(variable, proper, power).remainder;
        const auto first = std::ssize(result.fractions);
        // Each round takes the fraction over the highest power that is left.
        for (Exponent exponent = multiplicity; exponent > 0 && !remaining.isZero(); --exponent) {
            const RationalFunction numerator =
                divideIn(variable, divideIn(variable, remaining, base).remainder * inverse, base).remainder;
            remaining = divideIn(variable, remaining - numerator * others, base).quotient;
            if (!numerator.isZero()) {
                result.fractions.push_back({numerator, base, exponent});
            }
        }
        std::reverse(result.fractions.begin() + first, result.fractions.end());
    }
    return result;
}

bool addsUp(const PartialFractions& parts, const RationalFunction& function) {
    std::vector<FractionOfPower> fractions{{parts.whole.numerator(), {{parts.whole.denominator(), 1}}}};
    for (const auto& [numerator, base, exponent] : parts.fractions) {
        fractions.push_back({numerator.numerator(), {{numerator.denominator(), 1}, {base, exponent}}});
    }
    return isSumOfFractions({function.numerator(), {{function.denominator(), 1}}}, fractions);
}

} // namespace

PartialFractions partialFractionsOf(const RationalFunction& function, const Variable& variable) {
    if (!function.denominator().mentions(variable)) {
        return {function, {}};
    }
    return verified<PartialFractions>({[&] { return split(function, variable); }},
                                      [&](const PartialFractions& parts) { return addsUp(parts, function); });
}

} // namespace polycalc
