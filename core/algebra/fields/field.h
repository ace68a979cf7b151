#pragma once

#include "core/algebra/division.h"
#include "core/algebra/fields/generators.h"
#include "core/algebra/rational_function.h"

#include <map>

namespace polycalc {

/// Irreducible factors, lower degrees first, and the scalar in front of them.
struct FieldFactorization {
    Polynomial constant;
    std::vector<PolynomialPower> factors;
};

/// The arithmetic of polynomials whose coefficients lie in a field. This base is the rational numbers.
/// Other fields hold their values in a Polynomial too, in a normal form: so equal values compare equal.
/// Arguments must be in that form, except those of `reduced` and `fraction`.
class Field {
public:
    virtual ~Field() = default;

    virtual bool isRational() const { return true; }
    /// The prime that counts as 0; else 0.
    virtual Rational characteristic() const { return 0; }

    /// The normal form of what a sum, a product or a derivative over the rationals has given.
    virtual Polynomial reduced(const Polynomial& polynomial) const { return polynomial; }
    virtual Polynomial inverse(const Polynomial& scalar) const { return reduced(1 / scalar.content()); }
    virtual Polynomial power(const Polynomial& base, Exponent exponent) const { return pow(base, exponent); }
    virtual Division divide(const Polynomial& dividend, const Polynomial& divisor,
                            const std::optional<Variable>& first) const;
    /// Monic, unless both operands have rational coefficients.
    virtual Polynomial gcd(const Polynomial& left, const Polynomial& right) const;
    virtual FieldFactorization factor(const Polynomial& polynomial) const;

    [[noreturn]] void failOnZeroDivisor() const;

    Polynomial product(const std::vector<PolynomialPower>& powers) const;
    Polynomial quotient(const Polynomial& dividend, const Polynomial& divisor) const;
    Polynomial monic(const Polynomial& polynomial) const;
    Polynomial lcm(const Polynomial& left, const Polynomial& right) const;
    /// The polynomial with every factor taken out that it shares with the other.
    Polynomial withoutFactorsOf(Polynomial polynomial, const Polynomial& other) const;

    /// In lowest terms, and with a rational number leading the denominator.
    RationalFunction fraction(const Polynomial& numerator, const Polynomial& denominator) const;
    RationalFunction inLowestTerms(const RationalFunction& function) const;
    RationalFunction ratio(const RationalFunction& left, const RationalFunction& right) const;
    /// Puts all the values in at once.
    RationalFunction substitute(const RationalFunction& function,
                                const std::map<Variable, RationalFunction>& values) const;

protected:
    Field() = default;
    Field(const Field&) = default;
    Field& operator=(const Field&) = default;

    friend const Field& rationalField();
};

const Field& rationalField();

} // namespace polycalc
