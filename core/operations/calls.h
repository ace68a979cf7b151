#pragma once

#include "core/operations/calculation.h"

/// Operations written into the input, as in factor(diff(x^3 - x, x)).
namespace polycalc {

const Operation& operationOfCall(Node call);
Inputs inputsOfCall(Node call);

/// The call's whole answer, in its own form.
Answer answerOfCall(Node call, Calculation& outer);

/// What the call is worth inside an expression.
RationalFunction valueOfCall(Node call, Calculation& outer);

} // namespace polycalc
