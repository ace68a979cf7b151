#pragma once

#include "core/algebra/modular/residues.h"

namespace polycalc::backend {

/// The fast Fourier transform modulo a prime: from the coefficients of a polynomial to its values at the roots of
/// unity, in an order of their own, and back.
class Fourier {
public:
    /// The length is a power of 2, up to `longestTransform`.
    Fourier(std::size_t length, const Montgomery& arithmetic);

    void toValues(std::span<ulong> residues) const { split(residues, 0); }
    /// The coefficients come out multiplied by the length.
    void toCoefficients(std::span<ulong> residues) const { join(residues, 0); }

private:
    /// A block holds a remainder by zⁿ − r², where r is the block's root. Its halves get those by z^(n/2) ∓ r.
    void split(std::span<ulong> residues, std::size_t block) const;
    void join(std::span<ulong> residues, std::size_t block) const;

    Montgomery m_arithmetic;
    Residues m_roots;
    Residues m_inverses;
};

} // namespace polycalc::backend
