#pragma once

#include "core/syntax/expression.h"

namespace polycalc {

/// As `inDecimals`, and each coefficient with roots becomes one decimal, or a + bi in decimals.
std::optional<Expression> withDecimalCoefficients(const Expression& expression, int digits);

} // namespace polycalc
