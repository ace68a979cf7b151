#pragma once

#include "core/algebra/fields/field.h"

/// Arithmetic that fails with `too-large` far beyond school size, and so takes only a moment.
namespace polycalc {

constexpr Exponent budgetFieldDegree = 32;

[[noreturn]] void failOverBudget();
Polynomial withinBudget(Polynomial polynomial);
Polynomial productWithinBudget(const std::vector<PolynomialPower>& factors, const Field& field);

} // namespace polycalc
