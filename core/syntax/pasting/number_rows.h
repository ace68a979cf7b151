#pragma once

#include "core/syntax/pasting/mapped_text.h"

namespace polycalc::pasting {

/// Fails with a question if the text is one row or column of numbers, such as "3 -7 -2". That is seldom a subtraction.
void askAboutRowOfNumbers(const MappedText& source);

} // namespace polycalc::pasting
