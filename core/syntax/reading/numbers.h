#pragma once

#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/diagnostics.h"

namespace polycalc::reading {

struct NumberRules {
    bool commaSeparates = false;
    bool spacesGroup = true;
    bool localeGroupsWithDots = false;
};

bool startsNumber(const Cursor& cursor);
/// Whether the text goes on like "e-3".
bool startsPowerOfTen(const Cursor& cursor);

/// Takes a number in any of its spellings, and returns it as digits with perhaps a point and an "e-3".
std::string takeNumber(Cursor& cursor, const NumberRules& rules, Diagnostics& diagnostics);

} // namespace polycalc::reading
