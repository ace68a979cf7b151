#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

/// A resultant with 0 is 0.
Polynomial resultant(const Polynomial& left, const Polynomial& right, const Variable& variable);

/// Fails with `not-applicable` where the variable does not occur.
Polynomial discriminant(const Polynomial& polynomial, const Variable& variable);

} // namespace polycalc
