#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace polycalc {

/// For running text and for \text{…}. Commands stand for the characters that mean something to LaTeX, and for the Greek
/// letters and the mathematical signs, which pdfLaTeX does not know in text.
std::string escapedForLatex(std::string_view text);

struct LatexEscape {
    char32_t character;
    std::string command;
};

/// The escape that the text starts with, if any.
std::optional<LatexEscape> latexEscapeAtStartOf(std::string_view text);

} // namespace polycalc
