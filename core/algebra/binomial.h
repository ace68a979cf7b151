#pragma once

#include "core/algebra/polynomial.h"

#include <functional>

namespace polycalc {

/// The irreducible factors of two terms with no common factor. They are Aᵏ ± Bᵏ for some largest k, which splits as
/// tᵏ ± 1 does. `split` gets the few parts that may split further, as x⁴ + 4 does.
std::vector<PolynomialPower>
factorsOfBinomial(const Polynomial& binomial,
                  const std::function<std::vector<PolynomialPower>(const Polynomial&)>& split);

} // namespace polycalc
