#pragma once

#include "core/operations/calculation.h"

namespace polycalc {

/// Notes the values at which the input has no value, where the denominator that is left no longer shows them.
void noteExclusions(Calculation& calculation, const Polynomial& denominator);

/// Notes that a coefficient that the answer divides by must not be zero, unless it is a number.
void noteLeadingCoefficient(Calculation& calculation, const Polynomial& coefficient);

/// Notes conditions such as "x ≠ 1".
void noteConditions(Calculation& calculation, const std::vector<std::string>& conditions);

} // namespace polycalc
