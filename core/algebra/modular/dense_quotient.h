#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

/// Whether `quotientByInterpolation` beats FLINT, if the division is exact.
bool suitsQuotientByInterpolation(const Polynomial& dividend, const Polynomial& divisor);

/// Divides their values at as many points as the quotient needs. The division must be exact, and the degrees low enough
/// for a table of powers.
Polynomial quotientByInterpolation(const Polynomial& dividend, const Polynomial& divisor);

/// In the quicker way, and unchecked. If the division is not exact, it throws AlgorithmFailed or gives nonsense.
Polynomial exactQuotient(const Polynomial& dividend, const Polynomial& divisor);

} // namespace polycalc
