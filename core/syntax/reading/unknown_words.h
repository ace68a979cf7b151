#pragma once

#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/tokens.h"

namespace polycalc::reading {

/// Fails with a question if the letters at the cursor are a word, or the name of an unknown call, and so no product.
void rejectWords(const Cursor& cursor, const Tokens& tokens, const Diagnostics& diagnostics);

} // namespace polycalc::reading
