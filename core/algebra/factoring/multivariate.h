#pragma once

#include "core/algebra/factoring/general.h"

#include <optional>

namespace polycalc::factoring {

/// The irreducible factors of a primitive, squarefree polynomial in several variables that no variable divides.
/// Nothing if its degrees are too high, or no shear suits it. It throws AlgorithmFailed if several points are all
/// unlucky.
///
/// Numbers for all variables but one leave a polynomial whose factors are lifted modulo primes. Each true factor leaves
/// at least one of those, so as many that multiply back are irreducible.
std::optional<Factors> factorsFromImage(const Polynomial& polynomial);

} // namespace polycalc::factoring
