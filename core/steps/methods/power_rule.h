#pragma once

#include "core/steps/derivation.h"
#include "core/steps/values.h"

/// What derivatives and integrals share.
namespace polycalc::steps {

/// Whether it is a sum of multiples of whole powers of the variable, which may be negative.
bool isSumOfPowers(const RationalFunction& value, const Variable& variable);
/// Takes a line that is the Derivative or the Integral of such a sum through the sum, constant and power rules.
/// A `constant` of integration is added once the integral signs are gone.
void applyPowerRule(Derivation& derivation, const Expression& constant = {});
/// Brings the inside of the line's derivative or integral to its normal form.
void simplifyInside(Derivation& derivation);

} // namespace polycalc::steps
