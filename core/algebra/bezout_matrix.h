#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

/// Whether the degrees are low and the other variables many, so that `resultantByMinors` beats FLINT.
bool suitsResultantByMinors(const Polynomial& left, const Polynomial& right, const Variable& variable);

/// The determinant of Bézout's matrix, expanded by minors. That never divides, and multiplies only by single entries,
/// but takes twice as many products for each further degree. Both must have the variable.
Polynomial resultantByMinors(const Polynomial& left, const Polynomial& right, const Variable& variable);

} // namespace polycalc
