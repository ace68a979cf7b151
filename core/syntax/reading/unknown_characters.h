#pragma once

#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/diagnostics.h"

namespace polycalc::reading {

/// Fails on the character at the cursor, which starts no token, and says what it is.
[[noreturn]] void rejectUnknownCharacter(const Cursor& cursor, const Diagnostics& diagnostics);

/// For a cursor at a minus. Fails on a fraction bar, and asks about a minus that the next line repeats.
void checkDashes(Cursor cursor, Diagnostics& diagnostics);

} // namespace polycalc::reading
