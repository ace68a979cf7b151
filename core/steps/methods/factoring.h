#pragma once

#include "core/steps/derivation.h"

namespace polycalc::steps {

/// The working that factors an expression with no variable in a denominator. It ends on `factoredFormOf` its value.
Derivation factored(const Expression& expression);

Expression factoredFormOf(const Polynomial& polynomial);
/// Apart from a number.
bool isIrreducible(const Polynomial& polynomial);
/// Whether school methods did all of the work.
bool isByHand(const Steps& steps);

} // namespace polycalc::steps
