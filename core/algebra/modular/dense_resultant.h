#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

/// Whether they are large, and so dense that their resultant should hold a good part of the monomials up to its
/// degrees.
bool suitsResultantByInterpolation(const Polynomial& left, const Polynomial& right, const Variable& variable);

/// Takes resultants of numbers at points for the other variables, modulo primes. Both must have the variable.
Polynomial resultantByInterpolation(const Polynomial& left, const Polynomial& right, const Variable& variable);

} // namespace polycalc
