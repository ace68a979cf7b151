#pragma once

#include "core/algebra/division.h"

namespace polycalc {

/// Whether they are large, and hold so many of the monomials up to their degrees that `gcdByInterpolation` beats FLINT.
bool suitsGcdByInterpolation(const Polynomial& left, const Polynomial& right);

/// Takes gcds in one variable at the points of a grid for the others, and interpolates. That variable must reach the
/// total degree in both, so that no factor's leading coefficient depends on the others. Else it throws AlgorithmFailed.
CommonDivisor gcdByInterpolation(const Polynomial& left, const Polynomial& right);

} // namespace polycalc
