#pragma once

#include "core/steps/derivation.h"
#include "core/steps/values.h"

/// What equations with fractions and complex fractions share.
namespace polycalc::steps {

/// The least one of all terms of these sums.
Polynomial commonDenominatorOf(const Expressions& sums);
/// Each term times a multiple of its denominator, cancelled, but with its brackets kept.
Expression termsTimes(const Expression& sum, const Polynomial& multiple);
Expression withFactoredDenominators(const Expression& line);
/// The remark that x ≠ −2, x ≠ −3; nothing if the lines never divide by zero.
Steps restrictionsOn(const Expressions& lines);

} // namespace polycalc::steps
