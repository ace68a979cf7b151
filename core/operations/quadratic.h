#pragma once

#include "core/operations/calculation.h"

namespace polycalc {

/// ax² + bx + c, where the coefficients may hold other variables.
struct Quadratic {
    Polynomial a;
    Polynomial b;
    Polynomial c;
};

/// For a degree of at most 2 in the variable.
Quadratic quadraticOf(const Polynomial& polynomial, const Variable& variable);

/// Notes that a coefficient that the answer divides by must not be zero, unless it is a number.
void noteLeadingCoefficient(Calculation& calculation, const Polynomial& coefficient);

} // namespace polycalc
