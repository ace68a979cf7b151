#pragma once

#include "core/algebra/backend/flint.h"

#include <vector>

namespace polycalc::factoring {

/// The coefficients of a polynomial modulo a prime, from the constant up. The last may be 0.
using Residues = std::vector<ulong>;
/// A power series in y, whose coefficients are equally long polynomials in x.
using Series = std::vector<Residues>;

/// Hensel's lifting: the factors of a series that is monic in x, from the monic ones of its first coefficient.
/// It throws AlgorithmFailed unless those are coprime.
std::vector<Series> liftedInSeries(const Series& whole, const std::vector<Residues>& factors, const nmod_t& modulus);

void addMultiple(Residues& sum, const Residues& other, ulong multiple, const nmod_t& modulus);

} // namespace polycalc::factoring
