#pragma once

#include "core/algebra/backend/flint.h"

#include <cstdint>
#include <span>
#include <vector>

namespace polycalc::factoring {

using ModularFactors = backend::Owned<nmod_poly_factor_struct, nmod_poly_factor_init, nmod_poly_factor_clear>;

/// Berlekamp's factoring of a monic, squarefree f modulo a small odd prime p. The v with vᵖ = v modulo f are the kernel
/// of a matrix. They are constant modulo each irreducible factor, and so tell the factors apart.
///
/// All the cubic work is dot products of 16-bit numbers, of which a processor does many at once.
class Berlekamp {
public:
    /// Whether those sums fit, and FLINT's method of a lower order would be slower.
    static bool suits(const nmod_poly_struct* polynomial);

    explicit Berlekamp(const nmod_poly_struct* polynomial);

    std::size_t factorCount() const { return m_free.size(); }
    /// For the same polynomial.
    ModularFactors factorsOf(const nmod_poly_struct* polynomial) const;

private:
    using Vector = std::vector<std::int16_t>;

    std::int16_t reduced(std::int32_t number) const { return static_cast<std::int16_t>(number % m_prime); }
    ulong unsignedOf(std::int16_t residue) const { return static_cast<ulong>(reduced(residue + m_prime)); }
    std::vector<Vector> zeros(std::size_t count) const;
    std::vector<Vector> overflowOf(const nmod_poly_struct* polynomial) const;
    std::vector<Vector> matrixOf(const nmod_poly_struct* polynomial) const;
    std::vector<Vector> withoutPivots(std::span<const Vector> rows, const std::vector<Vector>& columns) const;
    void addRows(std::vector<Vector> rows, std::vector<Vector>& columns);
    void solve(std::vector<Vector>& unknowns) const;

    std::int32_t m_prime;
    std::size_t m_degree;
    // The echelon form: its rows, and the column in which each has its leading 1.
    std::vector<Vector> m_rows;
    std::vector<std::size_t> m_pivots;
    std::vector<std::size_t> m_free; ///< the other columns
};

} // namespace polycalc::factoring
