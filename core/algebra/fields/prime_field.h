#pragma once

#include "core/algebra/fields/field.h"

namespace polycalc {

[[noreturn]] void failNotPrime(std::string_view modulus);

/// The whole numbers modulo a prime p, written 0 to p − 1.
class PrimeField : public Field {
public:
    /// Fails with `bad-request` unless it is a prime.
    explicit PrimeField(const Rational& modulus);

    bool isRational() const override { return false; }
    Rational characteristic() const override { return m_prime; }

    /// Fails with `division-by-zero` where p divides a denominator.
    Polynomial reduced(const Polynomial& polynomial) const override;
    Polynomial power(const Polynomial& base, Exponent exponent) const override;
    Division divide(const Polynomial& dividend, const Polynomial& divisor,
                    const std::optional<Variable>& first) const override;
    Polynomial gcd(const Polynomial& left, const Polynomial& right) const override;
    FieldFactorization factor(const Polynomial& polynomial) const override;

private:
    Polynomial powerBySquaring(const Polynomial& base, Exponent exponent) const;

    Rational m_prime;
};

} // namespace polycalc
