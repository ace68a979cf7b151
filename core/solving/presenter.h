#pragma once

#include "core/solving/solution.h"
#include "core/solving/solution_set.h"

namespace polycalc::solving {

/// With this many digits, or more where two different numbers would look alike.
Solution present(const SolutionSet& set, const Statement& statement, int digits);

} // namespace polycalc::solving
