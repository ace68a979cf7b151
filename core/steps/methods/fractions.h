#pragma once

#include "core/steps/derivation.h"

namespace polycalc::steps {

/// Brings a line with variables in denominators to one fraction, with no fraction above or below.
void toOneFraction(Derivation& derivation);

/// Factors a line that is one such fraction, above and below.
void factorFraction(Derivation& derivation);

/// Cancels what the two sides of such a fraction share, and leaves them factored.
void cancel(Derivation& derivation);

/// Where the operands divide by zero, as a remark; nothing if they never do.
Steps valuesLeftOut(const Expressions& operands);

} // namespace polycalc::steps
