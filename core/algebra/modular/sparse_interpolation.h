#pragma once

#include "core/algebra/modular/residues.h"

#include <map>
#include <optional>

namespace polycalc::backend {

/// Ben-Or and Tiwari's method. It finds a polynomial in one variable, of any degree below a smooth prime, from its
/// values at the powers of a primitive root. That takes two values for each term, and two more to be fairly sure.
class SparseInterpolation {
public:
    /// Coefficients by their exponents.
    using Terms = std::map<ulong, ulong>;

    explicit SparseInterpolation(const nmod_t& modulus);
    SparseInterpolation(const SparseInterpolation&) = delete;
    SparseInterpolation& operator=(const SparseInterpolation&) = delete;
    ~SparseInterpolation() { nmod_discrete_log_pohlig_hellman_clear(m_logarithms); }

    ulong root() const { return nmod_discrete_log_pohlig_hellman_primitive_root(m_logarithms); }

    /// The terms of all the polynomials that have these lists of values, from the power 0 on. Nothing if one of the
    /// lists is too short.
    std::optional<Terms> termsOf(const std::vector<Residues>& lists) const;

private:
    /// The polynomial of the shortest linear recurrence. Its roots are the values of the monomials at `root`.
    Residues recurrenceOf(const Residues& values) const;
    void addTerms(const Residues& values, const Residues& recurrence, Terms& terms) const;

    nmod_t m_modulus;
    nmod_discrete_log_pohlig_hellman_t m_logarithms;
};

} // namespace polycalc::backend
