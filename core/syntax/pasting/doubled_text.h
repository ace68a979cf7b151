#pragma once

#include "core/syntax/pasting/pattern.h"

namespace polycalc::pasting {

/// A copy from a web page may hold a formula flat, then in LaTeX, and perhaps flat again: "x 2 + 1 {\displaystyle
/// x^{2}+1}" from Wikipedia, or "x2+1x^2+1x2+1" from KaTeX. This is the LaTeX, if the text is such a copy.
std::optional<Range> latexOfDoubledText(std::string_view text);

} // namespace polycalc::pasting
