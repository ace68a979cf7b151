#pragma once

#include "core/syntax/reading/tokens.h"

namespace polycalc::reading {

/// Tokens by their positions, the end excluded.
struct TokenRange {
    std::size_t first = 0;
    std::size_t end = 0;

    bool isEmpty() const { return first == end; }
};

/// d/dx, d²/dx², ∂²/∂x∂y or d(…)/dx, with a slash or as a LaTeX fraction.
struct LeibnizSign {
    TokenRange whole;
    TokenRange operand;           ///< what follows the d above the line
    std::vector<Token> variables; ///< each as often as it is differentiated by
};

std::optional<LeibnizSign> leibnizSignAt(const Tokens& tokens, std::size_t at);

/// Whether "dx" starts here.
bool isDifferentialAt(const Tokens& tokens, std::size_t at);

/// The most derivatives and integrals in one text. Each nests the tree more deeply.
constexpr std::size_t mostCalculusSigns = 200;

} // namespace polycalc::reading
