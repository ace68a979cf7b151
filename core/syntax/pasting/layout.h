#pragma once

#include "core/syntax/pasting/mapped_text.h"

namespace polycalc::pasting {

/// Writes fractions with a bar of dashes, and exponents on the line above, on one line. False if there are none.
/// Fails with a question where the exponents have slipped, as they do when a copy loses its first spaces.
bool flattenLayout(MappedText& source);

} // namespace polycalc::pasting
