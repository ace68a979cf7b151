#pragma once

#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/findings.h"
#include "core/syntax/reading/tokens.h"

namespace polycalc::reading {

/// The second stage of reading: plain characters to tokens.
Tokens tokensOf(const PlainText& text, bool localeGroupsWithDots, const Names& names, Findings& findings);

} // namespace polycalc::reading
