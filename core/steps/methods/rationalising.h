#pragma once

#include "core/steps/derivation.h"
#include "core/steps/values.h"

namespace polycalc::steps {

/// Clears one denominator of the line of its roots and i. False if none has any.
bool rationalise(Derivation& derivation, Domain& domain);

} // namespace polycalc::steps
