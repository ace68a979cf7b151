#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

namespace polycalc {

struct LatexEscape {
    char character;
    std::string_view command;
};

/// How LaTeX spells, inside \text{…}, the characters that mean something to it.
inline constexpr auto latexEscapes = std::to_array<LatexEscape>({
    {'\\', "\\textbackslash{}"},
    {'^', "\\textasciicircum{}"},
    {'~', "\\textasciitilde{}"},
    {'<', "\\textless{}"},
    {'>', "\\textgreater{}"},
    {'|', "\\textbar{}"},
    {'{', "\\{"},
    {'}', "\\}"},
    {'&', "\\&"},
    {'%', "\\%"},
    {'$', "\\$"},
    {'#', "\\#"},
    {'_', "\\_"},
});

inline std::string escapedForLatex(std::string_view text) {
    std::string escaped;
    for (const char& character : text) {
        const auto* escape = std::ranges::find(latexEscapes, character, &LatexEscape::character);
        escaped += escape == latexEscapes.end() ? std::string_view(&character, 1) : escape->command;
    }
    return escaped;
}

} // namespace polycalc
