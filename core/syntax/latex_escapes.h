#pragma once

#include <array>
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

} // namespace polycalc
