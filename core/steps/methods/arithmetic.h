#pragma once

#include "core/steps/derivation.h"

namespace polycalc::steps {

/// Works out a line with no variables, in the order of operations.
void workOutNumbers(Derivation& derivation);

/// Turns decimals into fractions.
void clearDecimals(Derivation& derivation);

} // namespace polycalc::steps
