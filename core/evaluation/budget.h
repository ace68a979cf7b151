#pragma once

#include "core/algebra/polynomial.h"

/// Arithmetic that fails with `too-large` far beyond school size, and so takes only a moment.
namespace polycalc {

[[noreturn]] void failOverBudget();
Polynomial withinBudget(Polynomial polynomial);
Polynomial productWithinBudget(const std::vector<PolynomialPower>& factors);

} // namespace polycalc
