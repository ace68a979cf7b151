#pragma once

#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/diagnostics.h"

namespace polycalc::reading {

/// Fails on the character at the cursor, which starts no token, and says what it is.
[[noreturn]] void rejectUnknownCharacter(const Cursor& cursor, const Diagnostics& diagnostics);

} // namespace polycalc::reading
