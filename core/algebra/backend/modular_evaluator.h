#pragma once

#include "core/algebra/backend/flint.h"
#include "core/algebra/polynomial.h"

#include <functional>

namespace polycalc::backend {

/// Evaluates modulo a random prime, at a random point, which is the same for as long as this object lives.
/// Two different polynomials of degree d agree there with a chance of about d / 2⁶². A fixed prime would be blind to
/// the input that has it as a coefficient.
class ModularEvaluator {
public:
    /// A shorter prime is quicker, and more often blind.
    explicit ModularEvaluator(unsigned bits = 62);

    const nmod_t& modulus() const { return m_modulus; }
    ulong valueOf(const Variable& variable) const;
    /// Throws AlgorithmFailed if the prime divides the denominator.
    ulong valueOf(const Rational& number) const;
    ulong valueOf(const Polynomial& polynomial) const;

    /// Calls `visit` with the exponents and the value of each term from `first` up to `end`.
    void forEachTerm(const Polynomial& polynomial, std::size_t first, std::size_t end,
                     const std::function<void(const std::vector<Exponent>&, ulong)>& visit) const;

    ulong sum(ulong left, ulong right) const { return nmod_add(left, right, m_modulus); }
    ulong product(ulong left, ulong right) const { return nmod_mul(left, right, m_modulus); }
    ulong power(ulong base, Exponent exponent) const {
        return nmod_pow_ui(base, static_cast<ulong>(exponent), m_modulus);
    }

private:
    ulong m_seed;
    nmod_t m_modulus{};
};

} // namespace polycalc::backend
