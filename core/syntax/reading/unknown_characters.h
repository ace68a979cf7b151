#pragma once

#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/diagnostics.h"

namespace polycalc::reading {

/// Fails on the character at the cursor, which starts no token, and says what it is.
[[noreturn]] void rejectUnknownCharacter(const Cursor& cursor, const Diagnostics& diagnostics);

/// Fails on a function such as "sin" inside a run of letters, which may have been meant as a name.
[[noreturn]] void rejectFunction(std::string_view function, std::string_view run, Span span,
                                 const Diagnostics& diagnostics);

} // namespace polycalc::reading
