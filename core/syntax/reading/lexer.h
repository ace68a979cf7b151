#pragma once

#include "core/syntax/reader.h"
#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/tokens.h"

namespace polycalc::reading {

/// The second stage of reading: plain characters to tokens.
Tokens tokensOf(const PlainText& text, const ReadOptions& options, Diagnostics& diagnostics);

} // namespace polycalc::reading
