#pragma once

#include "core/steps/derivation.h"

namespace polycalc::steps {

/// The working that factors an expression with no variable in a denominator. It ends on `factoredFormOf` its value.
/// With `isBackwards`, each bracket starts with its last term instead, as in (12 − x)(12 + x).
Derivation factored(const Expression& expression, bool isBackwards = false);

Expression factoredFormOf(const Polynomial& polynomial);
/// Apart from a number.
bool isIrreducible(const Polynomial& polynomial);
/// A product, or groups that lead to one: x(x + 1) + 2(x + 1), or x² + x + 2x + 2. Simplifying it would be a step back.
bool hasBegunFactoring(const Expression& expression);
/// Whether school methods did all of the work.
bool isByHand(const Steps& steps);

} // namespace polycalc::steps
