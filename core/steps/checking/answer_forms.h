#pragma once

#include "core/evaluation/domain.h"
#include "core/syntax/trees.h"

/// Whether a formula is written as a finished answer is. These throw NoWorking where they cannot tell.
namespace polycalc::steps::checking {

/// A sum of terms, none alike and each worked out, perhaps over a number. Its roots are as simple as they can be.
bool isSimplified(const Expression& formula, Domain& domain);
/// The same, or a product of such sums, or a fraction of such products in lowest terms.
bool isTidy(const Expression& formula);
bool isFullyFactored(const Expression& formula);
/// A polynomial, and at most one fraction whose numerator has the lower degree.
bool isDividedOut(const Expression& formula);
bool isInPartialFractions(const Expression& formula);
/// As a(x − h)² + k.
bool isCompletedSquare(const Expression& formula);

} // namespace polycalc::steps::checking
