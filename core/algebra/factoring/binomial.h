#pragma once

#include "core/algebra/factoring/general.h"

namespace polycalc::factoring {

/// The irreducible factors of two terms with no common factor. They are Aᵏ ± Bᵏ for some largest k, which splits as
/// tᵏ ± 1 does. General factoring gets the few parts that may split further, as x⁴ + 4 does.
Factors factorsOfBinomial(const Polynomial& binomial);

} // namespace polycalc::factoring
