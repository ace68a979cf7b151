#pragma once

#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/tokens.h"

namespace polycalc::reading {

/// Takes a run of letters, and appends what it stands for: variables, a call or a root.
/// In a list of terms, a run is one name.
void takeLetters(Cursor& cursor, bool runIsName, Tokens& tokens, Diagnostics& diagnostics);

/// Takes a name in quotes, and appends its variable.
void takeName(Cursor& cursor, Tokens& tokens, Diagnostics& diagnostics);

/// Takes a subscript, and returns its letters and digits.
std::string takeSubscript(Cursor& cursor, Diagnostics& diagnostics);

} // namespace polycalc::reading
