#include "core/algebra/partial_fractions.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/algebra/verification.h"

#include <algorithm>
#include <utility>

namespace polycalc {
namespace {

/// Arithmetic on polynomials in one variable whose coefficients are rational functions of the others.
class UnivariateArithmetic {
public:
    explicit UnivariateArithmetic(Variable variable) : m_variable(std::move(variable)) {}

    struct Parts {
        RationalFunction quotient;
        RationalFunction remainder;
    };

    Parts divide(const RationalFunction& dividend, const RationalFunction& divisor) const {
        const Polynomial& above = dividend.numerator();
        const Polynomial& below = divisor.numerator();
        // Times this power of the leading coefficient, the division needs no fractions.
        const Polynomial leading = below.coefficientsIn(m_variable).front().second;
        const Exponent steps = std::max<Exponent>(above.degree(m_variable) - below.degree(m_variable) + 1, 0);
        const Polynomial scale = leading.isConstant() ? 1 : pow(leading, steps);
        const Division division = polycalc::divide(scale * above, below, m_variable);
        const Polynomial common = scale * dividend.denominator();
        return {{division.quotient * divisor.denominator(), common}, {division.remainder, common}};
    }

    /// By Euclid's algorithm; the two must be coprime.
    RationalFunction inverse(const RationalFunction& value, const Polynomial& modulus) const {
        RationalFunction previous = modulus;
        RationalFunction current = divide(value, modulus).remainder;
        RationalFunction previousFactor;
        RationalFunction currentFactor = Polynomial(1);
        while (current.numerator().mentions(m_variable)) {
            const Parts parts = divide(previous, current);
            previous = std::exchange(current, parts.remainder);
            previousFactor = std::exchange(currentFactor, previousFactor - parts.quotient * currentFactor);
        }
        return currentFactor / current;
    }

private:
    Variable m_variable;
};

PartialFractions split(const RationalFunction& function, const Variable& variable) {
    const UnivariateArithmetic arithmetic(variable);
    const Factorization factorization = factor(function.denominator());
    const auto [whole, proper] = arithmetic.divide(function.numerator(), function.denominator());
    PartialFractions result{whole, {}};
    for (const auto& [base, multiplicity] : factorization.factors) {
        if (!base.mentions(variable)) {
            continue;
        }
        const Polynomial power = pow(base, multiplicity);
        const RationalFunction others =
            arithmetic.divide(divide(function.denominator(), power).quotient, power).remainder;
        const RationalFunction inverse = arithmetic.inverse(others, base);
        RationalFunction remaining = arithmetic.divide(proper, power).remainder;
        const auto first = std::ssize(result.fractions);
        // Each round takes the fraction over the highest power that is left.
        for (Exponent exponent = multiplicity; exponent > 0 && !remaining.isZero(); --exponent) {
            const RationalFunction numerator =
                arithmetic.divide(arithmetic.divide(remaining, base).remainder * inverse, base).remainder;
            remaining = arithmetic.divide(remaining - numerator * others, base).quotient;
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
