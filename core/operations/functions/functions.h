#pragma once

#include "core/operations/calculation.h"

/// One function for each row of the table of operations.
namespace polycalc::operations {

Answer add(Calculation& calculation);
Answer apart(Calculation& calculation);
Answer check(Calculation& calculation);
Answer coefficients(Calculation& calculation);
Answer collect(Calculation& calculation);
Answer completeSquare(Calculation& calculation);
Answer compose(Calculation& calculation);
Answer degree(Calculation& calculation);
Answer derive(Calculation& calculation);
Answer discriminant(Calculation& calculation);
Answer divide(Calculation& calculation);
Answer evaluate(Calculation& calculation);
Answer factor(Calculation& calculation);
Answer fit(Calculation& calculation);
Answer gcd(Calculation& calculation);
Answer horner(Calculation& calculation);
Answer integrate(Calculation& calculation);
Answer interpolate(Calculation& calculation);
Answer isRoot(Calculation& calculation);
Answer lcm(Calculation& calculation);
Answer leadingCoefficient(Calculation& calculation);
Answer leadingTerm(Calculation& calculation);
Answer multiply(Calculation& calculation);
Answer normalize(Calculation& calculation);
Answer rest(Calculation& calculation);
Answer resultant(Calculation& calculation);
Answer roots(Calculation& calculation);
Answer solve(Calculation& calculation);
Answer subtract(Calculation& calculation);
Answer terms(Calculation& calculation);
Answer tidy(Calculation& calculation);
Answer tree(Calculation& calculation);

} // namespace polycalc::operations
