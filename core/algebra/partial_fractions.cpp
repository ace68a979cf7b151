#include "core/algebra/partial_fractions.h"

#include "core/algebra/verification.h"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

namespace polycalc {
namespace {

struct FractionDivision {
    RationalFunction quotient;
    RationalFunction remainder;
};

/// Polynomials in one variable, whose coefficients are rational functions of the others.
class UnivariateRing {
public:
    UnivariateRing(const Field& field, Variable variable) : m_field(field), m_variable(std::move(variable)) {}

    FractionDivision divide(const RationalFunction& dividend, const RationalFunction& divisor) const {
        const Polynomial above = m_field.reduced(dividend.numerator());
        const Polynomial& below = divisor.numerator();
        // Times this power of the leading coefficient, the division needs no fractions.
        const Polynomial leading = below.coefficientsIn(m_variable).front().second;
        const Exponent steps = std::max<Exponent>(above.degree(m_variable) - below.degree(m_variable) + 1, 0);
        const Polynomial scale = isScalar(leading) ? 1 : m_field.power(leading, steps);
        const Division division = m_field.divide(m_field.reduced(scale * above), below, m_variable);
        const Polynomial common = scale * dividend.denominator();
        return {m_field.fraction(division.quotient * divisor.denominator(), common),
                m_field.fraction(division.remainder, common)};
    }

    /// By Euclid's algorithm; the two must be coprime.
    RationalFunction inverse(const RationalFunction& value, const Polynomial& modulus) const {
        RationalFunction previous = modulus;
        RationalFunction current = divide(value, modulus).remainder;
        RationalFunction previousFactor;
        RationalFunction currentFactor = Polynomial(1);
        while (current.numerator().mentions(m_variable)) {
            const FractionDivision parts = divide(previous, current);
            previous = std::exchange(current, parts.remainder);
            previousFactor =
                std::exchange(currentFactor, m_field.inLowestTerms(previousFactor - parts.quotient * currentFactor));
        }
        return m_field.ratio(currentFactor, current);
    }

private:
    const Field& m_field;
    Variable m_variable;
};

PartialFractions split(const RationalFunction& function, const Variable& variable, const Field& field) {
    PartialFractions result{
        UnivariateRing(field, variable).divide(function.numerator(), function.denominator()).quotient, {}};
    for (const PolynomialPower& each : field.factor(function.denominator()).factors) {
        if (each.base.mentions(variable)) {
            std::ranges::move(partialFractionsOver(each, function, variable, field),
                              std::back_inserter(result.fractions));
        }
    }
    return result;
}

bool addsUpExactly(const PartialFractions& parts, const RationalFunction& function, const Field& field) {
    RationalFunction sum = parts.whole;
    for (const auto& [numerator, base, exponent] : parts.fractions) {
        sum = field.inLowestTerms(sum + field.ratio(numerator, field.power(base, exponent)));
    }
    return sum == function;
}

bool addsUp(const PartialFractions& parts, const RationalFunction& function) {
    std::vector<FractionOfPower> fractions{{parts.whole.numerator(), {{parts.whole.denominator(), 1}}}};
    for (const auto& [numerator, base, exponent] : parts.fractions) {
        fractions.push_back({numerator.numerator(), {{numerator.denominator(), 1}, {base, exponent}}});
    }
    return isSumOfFractions({function.numerator(), {{function.denominator(), 1}}}, fractions);
}

/// For the fractions over the powers of one base b. With a = s·b′ + t·b, integrating a/bᵏ by parts lowers the power.
void addIntegralOf(std::span<const PartialFraction> fractions, const Variable& variable, const Field& field,
                   RationalIntegral& integral) {
    const UnivariateRing ring(field, variable);
    const Polynomial& base = fractions.front().base;
    const RationalFunction slope = base.derivative(variable);
    const RationalFunction inverse = ring.inverse(slope, base);
    std::map<Exponent, RationalFunction, std::greater<>> numerators;
    for (const PartialFraction& each : fractions) {
        numerators.emplace(each.exponent, each.numerator);
    }
    for (const auto& [exponent, numerator] : numerators) {
        if (numerator.isZero()) {
            continue;
        }
        if (exponent == 1) {
            integral.rest.push_back({numerator, base, 1});
            continue;
        }
        const RationalFunction s = ring.divide(numerator * inverse, base).remainder;
        const RationalFunction t = ring.divide(numerator - s * slope, base).quotient;
        const RationalFunction above = s / Polynomial(exponent - 1);
        integral.antiderivative =
            field.inLowestTerms(integral.antiderivative - field.ratio(above, field.power(base, exponent - 1)));
        RationalFunction& next = numerators[exponent - 1];
        next = field.inLowestTerms(next + t + above.derivative(variable));
    }
}

RationalIntegral byHermiteReduction(const RationalFunction& function, const Variable& variable, const Field& field) {
    const auto [whole, fractions] = partialFractionsOf(function, variable, field);
    RationalIntegral integral{{whole.numerator().integral(variable), whole.denominator()}, {}};
    for (auto first = fractions.begin(); first != fractions.end();) {
        const auto end = std::find_if(first, fractions.end(),
                                      [first](const PartialFraction& each) { return each.base != first->base; });
        addIntegralOf({std::exchange(first, end), end}, variable, field, integral);
    }
    return integral;
}

} // namespace

std::vector<PartialFraction> partialFractionsOver(const PolynomialPower& factor, const RationalFunction& function,
                                                  const Variable& variable, const Field& field) {
    const UnivariateRing ring(field, variable);
    const auto& [base, multiplicity] = factor;
    const Polynomial power = field.power(base, multiplicity);
    const RationalFunction others = ring.divide(ring.divide(function.denominator(), power).quotient, power).remainder;
    const RationalFunction inverse = ring.inverse(others, base);
    RationalFunction remaining = ring.divide(function.numerator(), power).remainder;
    std::vector<PartialFraction> fractions;
    // Each round takes the fraction over the highest power that is left.
    for (Exponent exponent = multiplicity; exponent > 0 && !remaining.isZero(); --exponent) {
        const RationalFunction numerator =
            ring.divide(ring.divide(remaining, base).remainder * inverse, base).remainder;
        remaining = ring.divide(remaining - numerator * others, base).quotient;
        if (!numerator.isZero()) {
            fractions.push_back({numerator, base, exponent});
        }
    }
    std::ranges::reverse(fractions);
    return fractions;
}

PartialFractions partialFractionsOf(const RationalFunction& function, const Variable& variable, const Field& field) {
    if (!function.denominator().mentions(variable)) {
        return {function, {}};
    }
    return verified<PartialFractions>(
        {[&] { return split(function, variable, field); }}, [&](const PartialFractions& parts) {
            return field.isRational() ? addsUp(parts, function) : addsUpExactly(parts, function, field);
        });
}

RationalIntegral integralOf(const RationalFunction& function, const Variable& variable, const Field& field) {
    if (!function.denominator().mentions(variable)) {
        return {{function.numerator().integral(variable), function.denominator()}, {}};
    }
    return verified<RationalIntegral>(
        {[&] { return byHermiteReduction(function, variable, field); }}, [&](const RationalIntegral& integral) {
            return addsUpExactly({field.inLowestTerms(integral.antiderivative.derivative(variable)), integral.rest},
                                 function, field);
        });
}

} // namespace polycalc
