#pragma once

#include "core/steps/problem.h"

/// The working for each operation. Each throws NoWorking where it has none.
namespace polycalc::steps {

Working simplifying(const Problem& problem);
Working adding(const Problem& problem);
Working subtracting(const Problem& problem);
Working multiplying(const Problem& problem);
Working dividing(const Problem& problem);
Working findingGcd(const Problem& problem);
Working findingLcm(const Problem& problem);
Working composing(const Problem& problem);
Working evaluating(const Problem& problem);
Working testingRoot(const Problem& problem);
Working factoring(const Problem& problem);
Working deriving(const Problem& problem);
Working integrating(const Problem& problem);
Working solving(const Problem& problem);
Working completingTheSquare(const Problem& problem);
Working splittingFractions(const Problem& problem);
Working collecting(const Problem& problem);
Working nesting(const Problem& problem);
Working findingDiscriminant(const Problem& problem);
Working findingResultant(const Problem& problem);
Working interpolating(const Problem& problem);
Working tidying(const Problem& problem);
Working readingOff(const Problem& problem);

} // namespace polycalc::steps
