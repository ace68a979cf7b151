#pragma once

#include "core/algebra/polynomial.h"

#include <optional>

namespace polycalc {

/// Whether they are large, and hold so few of the monomials up to their degrees that `sparseGcd` beats FLINT.
bool suitsSparseGcd(const Polynomial& left, const Polynomial& right);

/// Multiplies each variable by a power of a new one, t, so that a single term leads an operand, and then interpolates
/// each coefficient of the gcd in t. Those have few terms, so few points are needed (van der Hoeven and Lecerf).
/// The gcd has coprime integer coefficients, the leading one positive. Nothing where this would be slow.
std::optional<Polynomial> sparseGcd(const Polynomial& left, const Polynomial& right);

} // namespace polycalc
