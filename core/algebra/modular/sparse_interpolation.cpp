#include "core/algebra/modular/sparse_interpolation.h"

#include "core/algebra/verification.h"

namespace polycalc::backend {

SparseInterpolation::SparseInterpolation(const nmod_t& modulus) : m_modulus(modulus) {
    nmod_discrete_log_pohlig_hellman_init(m_logarithms);
    nmod_discrete_log_pohlig_hellman_precompute_prime(m_logarithms, modulus.n);
}

std::optional<SparseInterpolation::Terms> SparseInterpolation::termsOf(const std::vector<Residues>& lists) const {
    std::vector<Residues> recurrences;
    recurrences.reserve(lists.size());
    for (const Residues& values : lists) {
        if (2 * recurrences.emplace_back(recurrenceOf(values)).size() > values.size()) {
            return std::nullopt;
        }
    }
    Terms terms;
    for (std::size_t index = 0; index < lists.size(); ++index) {
        addTerms(lists[index], recurrences[index], terms);
    }
    return terms;
}

Residues SparseInterpolation::recurrenceOf(const Residues& values) const {
    nmod_berlekamp_massey_t search;
    nmod_berlekamp_massey_init(search, m_modulus.n);
    nmod_berlekamp_massey_add_points(search, values.data(), std::ssize(values));
    nmod_berlekamp_massey_reduce(search);
    const nmod_poly_struct* found = nmod_berlekamp_massey_V_poly(search);
    Residues recurrence(found->coeffs, found->coeffs + found->length);
    nmod_berlekamp_massey_clear(search);
    return recurrence;
}

void SparseInterpolation::addTerms(const Residues& values, const Residues& recurrence, Terms& terms) const {
    ModularPolynomial polynomial(m_modulus);
    for (slong power = 0; const ulong coefficient : recurrence) {
        nmod_poly_set_coeff_ui(polynomial, power++, coefficient);
    }
    Residues monomials(recurrence.size() - 1);
    if (nmod_poly_find_distinct_nonzero_roots(monomials.data(), polynomial) == 0) {
        throw AlgorithmFailed();
    }
    for (const ulong monomial : monomials) {
        // The recurrence without this root cancels all other terms. Horner's rule gives it, and its value here.
        ulong weight = 0;
        ulong sum = 0;
        ulong value = 0;
        for (std::size_t power = monomials.size(); power > 0; --power) {
            weight = nmod_add(nmod_mul(weight, monomial, m_modulus), recurrence[power], m_modulus);
            sum = nmod_add(sum, nmod_mul(weight, values[power - 1], m_modulus), m_modulus);
            value = nmod_add(nmod_mul(value, monomial, m_modulus), weight, m_modulus);
        }
        terms[nmod_discrete_log_pohlig_hellman_run(m_logarithms, monomial)] = nmod_div(sum, value, m_modulus);
    }
}

} // namespace polycalc::backend
