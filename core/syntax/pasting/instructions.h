#pragma once

#include "core/syntax/names.h"
#include "core/syntax/pasting/pattern.h"

namespace polycalc::pasting {

/// What words around a formula ask for, as in "Solve 2x = y for x", in English, Spanish or Portuguese.
struct Instruction {
    /// Empty for words that ask for nothing, such as "Exercise 3." or "Calculate".
    std::string call{};
    /// The formula, and then any others, the variable, the bounds or the values.
    std::vector<Range> arguments{};
    int order = 1;       ///< of a derivative
    bool isReal = false; ///< "the real roots of"
};

std::optional<Instruction> instructionOf(std::string_view text, const Names& names);

} // namespace polycalc::pasting
