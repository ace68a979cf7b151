#pragma once

#include "core/steps/derivation.h"

namespace polycalc::steps {

/// The working that factors an expression with no variable in a denominator. It ends on `factoredFormOf` its value.
/// With `isBackwards`, each bracket starts with its last term instead, as in (12 − x)(12 + x).
Derivation factored(const Expression& expression, bool isBackwards = false);

Expression factoredFormOf(const Polynomial& polynomial);
/// Apart from a number.
bool isIrreducible(const Polynomial& polynomial);
/// Whether school methods did all of the work.
bool isByHand(const Steps& steps);

} // namespace polycalc::steps
