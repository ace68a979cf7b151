#pragma once

#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/diagnostics.h"

namespace polycalc::reading {

/// What separates the things between a pair of brackets.
enum class Separation : std::uint8_t { None, Commas, Semicolons, Spaces };

bool isOpening(char32_t code);
bool isClosing(char32_t code);

/// Fails unless every bracket has its partner, and none lies too deep.
void requirePairedBrackets(const PlainText& text, const Diagnostics& diagnostics);

/// For a cursor just past a "[": None where the brackets only group, as in [x + 1].
Separation separationOfList(Cursor cursor);

/// For a cursor just past the opening bracket of a call with several arguments.
Separation separationOfArguments(Cursor cursor);

} // namespace polycalc::reading
