#pragma once

#include "core/operations/calculation.h"

/// Between a Solution and the other fields of a reply.
namespace polycalc {

/// The numerator of the first operand, without the factors at which the input has no value.
Polynomial zerosOfOperand(Calculation& calculation);

/// For formulas, where only real solutions are wanted.
void noteMayBeComplex(Calculation& calculation);

/// Nothing if they are formulas in other letters.
std::optional<Solution> solutionOfRoots(const Reply& reply, const Variable& unknown);

/// The values of one unknown, as Roots writes them; a System for each point of several; or one statement for all
/// intervals.
std::vector<Value> valuesOf(const Solution& solution, Decimals decimals);

/// Puts the decimals of the reply's solution beside its values.
void addDecimalsOfSolution(Reply& reply);

} // namespace polycalc
