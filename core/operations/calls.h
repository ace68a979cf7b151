#pragma once

#include "core/operations/calculation.h"

/// Operations written into the input, as in factor(diff(x^3 - x, x)).
namespace polycalc {

const Operation& operationOfCall(Node call);
/// Whether it is a call of solve or roots.
bool asksForSolutions(Node node);

Inputs inputsOfCall(Node call);

/// For a call that words or signs ask for, where another operation than Simplify is chosen. If that is the same
/// operation, or if the call has no value to work on, these are the inputs of the chosen one.
std::optional<Inputs> inputsInPlaceOf(Node call, const Operation& chosen, std::vector<Note>& notes);

/// The call's whole answer, in its own form.
Answer answerOfCall(Node call, Calculation& outer);

/// The call's value inside an expression.
RationalFunction valueOfCall(Node call, Calculation& outer);

/// For work that cannot be cancelled. A call stays if it may take long, has no value, or would hide where it has none.
Expression withSmallCallsEvaluated(const Expression& expression);

} // namespace polycalc
