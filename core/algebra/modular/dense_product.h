#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

/// Whether they hold so many of the monomials up to their degrees that `productByInterpolation` beats FLINT.
bool suitsProductByInterpolation(const Polynomial& left, const Polynomial& right);

/// Evaluates both on a grid, multiplies the values and interpolates. The product's degree must be from 1 to 255.
Polynomial productByInterpolation(const Polynomial& left, const Polynomial& right);

} // namespace polycalc
