#pragma once

#include "core/syntax/reader.h"
#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/tokens.h"

/// The third stage of reading: the rules that must see the whole text. They apply in this order.
namespace polycalc::reading {

/// Removes the line breaks that an operator bridges; any other makes the text several exercises.
void joinLines(Tokens& tokens, Diagnostics& diagnostics);

/// Removes brackets round a whole equation, as in Wikipedia's {\displaystyle y = x^2}.
void dropOuterBrackets(Tokens& tokens);

/// Makes x2 an indexed variable, or an ambiguity.
void resolveIndices(Tokens& tokens, Diagnostics& diagnostics);

/// Likewise for x[2].
void resolveBracketedIndices(Tokens& tokens, Diagnostics& diagnostics);

/// Removes a leading "y =", and "p(x) =" in front of each statement.
void dropLabels(Tokens& tokens, const ReadOptions& options, Diagnostics& diagnostics);

/// Turns the variables that are defined names into Name tokens, and tells whether there were any.
bool markNames(Tokens& tokens);

} // namespace polycalc::reading
