#pragma once

#include "core/algebra/backend/flint.h"

#include <complex>
#include <vector>

namespace polycalc::backend {

/// Moves one point for each root to as near that root as doubles can tell, however ill-conditioned the polynomial.
/// Returns about how many bits an evaluation there loses to cancellation.
///
/// With Wᵢ = p(bᵢ) / (leading coefficient · ∏ (bᵢ - bⱼ)), the roots are those of the secular equation
/// 1 + Σ Wᵢ / (z - bᵢ) = 0. Only p(bᵢ) needs high precision, and the nearer the bᵢ lie to the roots, the better
/// conditioned is the equation. So it is solved in doubles, and set up again at the solutions.
slong refineInDoubles(std::vector<std::complex<double>>& points, const IntegerPolynomial& polynomial);

} // namespace polycalc::backend
