#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

/// ax² + bx + c, where the coefficients may hold other variables.
struct Quadratic {
    Polynomial a;
    Polynomial b;
    Polynomial c;
};

/// For a degree of at most 2 in the variable.
Quadratic quadraticOf(const Polynomial& polynomial, const Variable& variable);

} // namespace polycalc
