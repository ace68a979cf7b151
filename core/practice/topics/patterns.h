#pragma once

#include "core/practice/draft.h"

/// The function of each topic.
namespace polycalc::practice::patterns {

Expressions likeTerms(Draft& draft);
Expressions evaluating(Draft& draft);
Expressions exponents(Draft& draft);
Expressions multiplying(Draft& draft);
Expressions specialProducts(Draft& draft);
Expressions longDivision(Draft& draft);
Expressions composing(Draft& draft);

Expressions commonDivisors(Draft& draft);
Expressions commonFactor(Draft& draft);
Expressions grouping(Draft& draft);
Expressions trinomials(Draft& draft);
Expressions acMethod(Draft& draft);
Expressions perfectSquares(Draft& draft);
Expressions differenceOfSquares(Draft& draft);
Expressions cubes(Draft& draft);

Expressions cancelling(Draft& draft);
Expressions multiplyingFractions(Draft& draft);
Expressions addingFractions(Draft& draft);
Expressions partialFractions(Draft& draft);

Expressions radicals(Draft& draft);
Expressions rationalising(Draft& draft);
Expressions complexNumbers(Draft& draft);

Expressions linearEquations(Draft& draft);
Expressions linearInequalities(Draft& draft);
Expressions absoluteValues(Draft& draft);
Expressions substitution(Draft& draft);
Expressions elimination(Draft& draft);

Expressions quadraticsByFactoring(Draft& draft);
Expressions squareRoots(Draft& draft);
Expressions completingTheSquare(Draft& draft);
Expressions quadraticFormula(Draft& draft);
Expressions vertexForm(Draft& draft);

Expressions polynomialEquations(Draft& draft);
Expressions rationalEquations(Draft& draft);
Expressions radicalEquations(Draft& draft);
Expressions signCharts(Draft& draft);

Expressions powerRule(Draft& draft);
Expressions productRule(Draft& draft);
Expressions quotientRule(Draft& draft);
Expressions chainRule(Draft& draft);
Expressions integrals(Draft& draft);

} // namespace polycalc::practice::patterns
