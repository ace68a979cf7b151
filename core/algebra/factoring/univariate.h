#pragma once

#include "core/algebra/backend/flint.h"

#include <cstdint>
#include <vector>

namespace polycalc::factoring {

struct PartialFactors {
    std::vector<backend::IntegerPolynomial> irreducible;
    std::vector<backend::IntegerPolynomial> unsplit;
};

/// For a primitive, squarefree polynomial with a positive leading coefficient. A part stays unsplit only if more
/// factors modulo a prime would have to be grouped than `mostLocalFactors`.
///
/// Those are lifted only as far as it takes to group them and to recognize each group's product, which is seldom near
/// the bound on all possible factors.
PartialFactors factorsByLifting(backend::IntegerPolynomial polynomial, std::size_t mostLocalFactors = SIZE_MAX);

} // namespace polycalc::factoring
