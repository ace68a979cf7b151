#pragma once

#include "core/operations/calculation.h"

namespace polycalc {

/// Notes the values at which the input has no value, where the denominator that is left no longer shows them.
void noteExclusions(Calculation& calculation, const Polynomial& denominator);

/// Notes conditions such as "x ≠ 1".
void noteConditions(Calculation& calculation, const std::vector<std::string>& conditions);

} // namespace polycalc
