#pragma once

#include "core/algebra/factoring/hensel.h"

#include <optional>
#include <vector>

namespace polycalc::factoring {

/// Monic and coprime factors of a polynomial, modulo a power of a prime that divides neither of its end coefficients.
class LocalFactors {
public:
    /// The irreducible ones, modulo a prime that gives few; or none, where their degrees modulo several primes leave
    /// no degree for a true factor. The polynomial is squarefree, and has no root at 0.
    explicit LocalFactors(const backend::IntegerPolynomial& polynomial);

    ulong prime() const { return m_prime; }
    const backend::Integer& modulus() const { return m_modulus; }
    const std::vector<backend::IntegerPolynomial>& factors() const { return m_factors; }

    /// Products of some of them, which belong to the same polynomial or to a factor of it.
    void replace(std::vector<backend::IntegerPolynomial> factors);
    /// Hensel's lifting, to this power of the prime. They keep their order. The polynomial is what they multiply to.
    void lift(const backend::IntegerPolynomial& polynomial, slong exponent);

private:
    ulong m_prime = 0;
    backend::Integer m_modulus;
    std::vector<backend::IntegerPolynomial> m_factors;
    std::optional<HenselTree> m_tree;
};

} // namespace polycalc::factoring
