#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

namespace backend {
struct Dense;
}

/// A polynomial in one unnamed variable, as the vector of all its coefficients. Immutable, so copies are cheap.
class DensePolynomial {
public:
    DensePolynomial();
    /// From the constant term up.
    explicit DensePolynomial(const std::vector<Rational>& coefficients);
    /// Fails with `not-applicable` on a polynomial with several variables.
    explicit DensePolynomial(const Polynomial& polynomial);
    explicit DensePolynomial(backend::Dense&& value);

    static DensePolynomial zero() { return {}; }

    bool isZero() const;
    Exponent degree() const;
    Rational coefficient(Exponent power) const;
    Rational leadingCoefficient() const { return coefficient(degree()); }
    DensePolynomial rest() const;
    /// b·xⁿ + this.
    DensePolynomial withTerm(Exponent n, const Rational& b) const;

    DensePolynomial derivative() const;
    Rational evaluate(const Rational& value) const;
    Polynomial in(const Variable& variable) const;

    friend DensePolynomial operator+(const DensePolynomial& left, const DensePolynomial& right);
    friend DensePolynomial operator-(const DensePolynomial& left, const DensePolynomial& right);
    friend DensePolynomial operator*(const DensePolynomial& left, const DensePolynomial& right);
    friend bool operator==(const DensePolynomial& left, const DensePolynomial& right);

    const backend::Dense& backendValue() const { return *m_value; }

private:
    std::shared_ptr<const backend::Dense> m_value;
};

static_assert(BasicPolynomial<DensePolynomial>);

std::ostream& operator<<(std::ostream& stream, const DensePolynomial& polynomial);

} // namespace polycalc
