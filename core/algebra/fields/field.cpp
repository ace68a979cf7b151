#include "core/algebra/fields/field.h"

#include "core/algebra/balanced_fold.h"
#include "core/algebra/factor.h"
#include "core/base/error.h"
#include "core/base/utf8.h"

namespace polycalc {

const Field& rationalField() {
    static const Field field;
    return field;
}

Division Field::divide(const Polynomial& dividend, const Polynomial& divisor,
                       const std::optional<Variable>& first) const {
    return polycalc::divide(dividend, divisor, first);
}

Polynomial Field::gcd(const Polynomial& left, const Polynomial& right) const {
    return polycalc::gcd(left, right);
}

FieldFactorization Field::factor(const Polynomial& polynomial) const {
    Factorization factorization = polycalc::factor(polynomial);
    return {factorization.constant, std::move(factorization.factors)};
}

void Field::failOnZeroDivisor() const {
    if (characteristic().isZero()) {
        failDivisionByZero();
    }
    fail(ErrorCode::DivisionByZero, Message("zero-modulo", "This divides by a multiple of %1, which is 0 modulo %1.")
                                        .with(utf8::shortened(characteristic().toString())));
}

Polynomial Field::product(const std::vector<PolynomialPower>& powers) const {
    if (isRational()) {
        return productOf(powers);
    }
    std::vector<Polynomial> factors;
    factors.reserve(powers.size());
    for (const auto& [base, exponent] : powers) {
        factors.push_back(power(base, exponent));
    }
    return balancedFold(std::move(factors), Polynomial(1),
                        [this](const Polynomial& left, const Polynomial& right) { return reduced(left * right); });
}

Polynomial Field::quotient(const Polynomial& dividend, const Polynomial& divisor) const {
    return divide(dividend, divisor, {}).quotient;
}

Polynomial Field::monic(const Polynomial& polynomial) const {
    return polynomial.isZero() ? polynomial : reduced(polynomial * inverse(leadingTermOf(polynomial).coefficient));
}

Polynomial Field::lcm(const Polynomial& left, const Polynomial& right) const {
    if (isRational() || left.isZero() || right.isZero()) {
        return polycalc::lcm(left, right);
    }
    return monic(reduced(quotient(left, gcd(left, right)) * right));
}

Polynomial Field::withoutFactorsOf(Polynomial polynomial, const Polynomial& other) const {
    if (isRational()) {
        return polycalc::withoutFactorsOf(std::move(polynomial), other);
    }
    for (Polynomial shared = other; !polynomial.isZero() && !isScalar(shared);) {
        shared = gcd(polynomial, shared);
        polynomial = quotient(polynomial, shared);
    }
    return polynomial;
}

RationalFunction Field::fraction(const Polynomial& numerator, const Polynomial& denominator) const {
    if (isRational()) {
        return {numerator, denominator};
    }
    Polynomial above = reduced(numerator);
    Polynomial below = reduced(denominator);
    if (below.isZero()) {
        failOnZeroDivisor();
    }
    if (const Polynomial common = isScalar(below) ? 1 : gcd(above, below); !isScalar(common)) {
        above = quotient(above, common);
        below = quotient(below, common);
    }
    const Polynomial scale = inverse(leadingTermOf(below).coefficient);
    return {reduced(above * scale), reduced(below * scale)};
}

RationalFunction Field::inLowestTerms(const RationalFunction& function) const {
    if (isRational()) {
        return function;
    }
    return function.isPolynomial() ? reduced(function.numerator())
                                   : fraction(function.numerator(), function.denominator());
}

RationalFunction Field::ratio(const RationalFunction& left, const RationalFunction& right) const {
    return isRational() ? left / right
                        : fraction(left.numerator() * right.denominator(), left.denominator() * right.numerator());
}

} // namespace polycalc
