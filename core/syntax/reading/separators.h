#pragma once

#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/tokens.h"

/// Where one statement ends and the next begins. These rules belong to the third stage.
namespace polycalc::reading {

/// Turns each line break that parts two statements into a comma.
void separateLines(Tokens& tokens);

/// In "x + y = 5 2x = y" only a space, a decimal comma or a Spanish "y" parts two relations. That is settled, or asked.
void checkChains(Tokens& tokens, Diagnostics& diagnostics);

} // namespace polycalc::reading
