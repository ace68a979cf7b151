#pragma once

#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/tokens.h"

/// The rules for things that stand side by side with no operator, where most misreadings lurk.
namespace polycalc::reading {

/// The tokens of a factor, the end excluded.
struct Factor {
    std::size_t first;
    std::size_t end;
    bool isPower;
};

/// Judges the factor that follows `previous` with no operator between.
void checkAdjacency(const Tokens& tokens, const Factor& previous, Diagnostics& diagnostics);

/// The positions of tokens in "w * a/bc".
struct Division {
    std::size_t term;             ///< w
    std::size_t numerator;        ///< a
    std::size_t slash;            ///< the slash
    std::size_t afterDenominator; ///< c
    std::size_t end;              ///< past c, or the same as c where there is none
};

void checkDivision(const Tokens& tokens, const Division& division, Diagnostics& diagnostics);

} // namespace polycalc::reading
