#pragma once

#include "core/steps/board.h"

namespace polycalc::steps {

/// Works out a line with no variables, in the order of operations.
void workOutNumbers(Board& board);

/// Turns decimals into fractions.
void clearDecimals(Board& board);

} // namespace polycalc::steps
