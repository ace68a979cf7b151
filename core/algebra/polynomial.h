#pragma once

#include "core/algebra/basic_polynomial.h"
#include "core/base/variable.h"

#include <map>
#include <memory>
#include <vector>

namespace polycalc {

namespace backend {
class Sparse;
class Fractions;
} // namespace backend

/// A polynomial in any number of variables with rational coefficients, always in normal form: like terms merged, none
/// zero, sorted by falling total degree and then alphabetically. It is immutable, so copies are cheap.
/// What would pass a limit throws a Failure before the work starts.
class Polynomial {
public:
    Polynomial();
    Polynomial(const Rational& constant);
    template <std::signed_integral Integer>
    Polynomial(Integer constant) : Polynomial(Rational(constant)) {}
    explicit Polynomial(const Variable& variable);
    explicit Polynomial(backend::Sparse&& value);
    /// With a coefficient for each of the monomials.
    Polynomial(backend::Sparse&& monomials, std::shared_ptr<const backend::Fractions> coefficients);

    static Polynomial zero() { return {}; }
    static Polynomial variable(std::string_view name) { return Polynomial(Variable(name)); }

    bool isZero() const { return termCount() == 0; }
    bool isConstant() const { return variables().empty(); }
    /// Those that occur, sorted.
    const std::vector<Variable>& variables() const;
    bool mentions(const Variable& variable) const;

    std::size_t termCount() const;
    Rational coefficient(std::size_t term) const;
    /// Fills in the term's exponent for each of variables().
    void getExponents(std::size_t term, std::vector<Exponent>& exponents) const;

    /// The total degree. With many variables it can pass 2⁶³, which only wideDegree() can tell.
    Exponent degree() const;
    Rational wideDegree() const;
    Exponent degree(const Variable& variable) const;

    Rational leadingCoefficient() const;
    Polynomial leadingTerm() const;
    /// All but the leading term.
    Polynomial rest() const;
    /// b·xⁿ + this.
    Polynomial withTerm(Exponent n, const Rational& b) const;

    /// The number that leaves coprime integer coefficients, the leading one positive; 0 for zero.
    Rational content() const;
    Polynomial primitivePart() const;

    /// The powers of the variable that occur, highest first, each with its coefficient.
    std::vector<std::pair<Exponent, Polynomial>> coefficientsIn(const Variable& variable) const;

    Polynomial derivative(const Variable& variable) const;
    Polynomial integral(const Variable& variable) const;
    /// Puts all the values in at once.
    Polynomial evaluate(const std::map<Variable, Polynomial>& values) const;

    Polynomial operator-() const;
    Polynomial& operator+=(const Polynomial& other) { return *this = *this + other; }
    Polynomial& operator-=(const Polynomial& other) { return *this = *this - other; }
    Polynomial& operator*=(const Polynomial& other) { return *this = *this * other; }

    friend Polynomial operator+(const Polynomial& left, const Polynomial& right);
    friend Polynomial operator-(const Polynomial& left, const Polynomial& right);
    friend Polynomial operator*(const Polynomial& left, const Polynomial& right);
    friend Polynomial operator/(const Polynomial& left, const Rational& right);
    friend bool operator==(const Polynomial& left, const Polynomial& right);

    /// False where that would take far more room than the fractions do, as for x + x²/2 + … + x¹⁰⁰⁰⁰/10000.
    bool hasCommonDenominator() const { return !m_fractions; }
    /// Always over a common denominator, which may have to be made, and may pass a limit.
    const backend::Sparse& backendValue() const;

private:
    /// With `m_fractions`, it holds only the monomials.
    std::shared_ptr<const backend::Sparse> m_value;
    std::shared_ptr<const backend::Fractions> m_fractions;
};

static_assert(BasicPolynomial<Polynomial>);

/// A negative exponent is refused, but for a constant.
Polynomial pow(const Polynomial& base, Exponent exponent);

struct PolynomialPower {
    Polynomial base;
    Exponent exponent;

    bool operator==(const PolynomialPower&) const = default;
};

/// Judges the size of the whole product before it multiplies anything.
Polynomial productOf(const std::vector<PolynomialPower>& powers);

/// Plain and unambiguous, for logs and failed tests. The writers are for people.
std::ostream& operator<<(std::ostream& stream, const Polynomial& polynomial);

} // namespace polycalc
