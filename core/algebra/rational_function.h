#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

/// A quotient of polynomials in lowest terms. Its denominator has coprime integer coefficients, the leading one
/// positive, so that of a polynomial is 1.
class RationalFunction {
public:
    RationalFunction() = default;
    RationalFunction(Polynomial polynomial) : m_numerator(std::move(polynomial)) {}
    RationalFunction(const Polynomial& numerator, const Polynomial& denominator);

    const Polynomial& numerator() const { return m_numerator; }
    const Polynomial& denominator() const { return m_denominator; }
    bool isZero() const { return m_numerator.isZero(); }
    bool isPolynomial() const { return m_denominator.isConstant(); }
    bool isConstant() const { return isPolynomial() && m_numerator.isConstant(); }

    RationalFunction derivative(const Variable& variable) const;
    /// Puts all the values in at once.
    RationalFunction evaluate(const std::map<Variable, RationalFunction>& values) const;

    RationalFunction operator-() const { return coprime(-m_numerator, m_denominator); }
    friend RationalFunction operator+(const RationalFunction& left, const RationalFunction& right);
    friend RationalFunction operator-(const RationalFunction& left, const RationalFunction& right) {
        return left + -right;
    }
    friend RationalFunction operator*(const RationalFunction& left, const RationalFunction& right);
    friend RationalFunction operator/(const RationalFunction& left, const RationalFunction& right);
    friend RationalFunction pow(const RationalFunction& base, Exponent exponent);

    bool operator==(const RationalFunction&) const = default;

private:
    static RationalFunction coprime(const Polynomial& numerator, const Polynomial& denominator);
    static const Polynomial& one();

    Polynomial m_numerator;
    Polynomial m_denominator = one();
};

} // namespace polycalc
