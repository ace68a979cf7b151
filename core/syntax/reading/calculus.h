#pragma once

#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/tokens.h"

namespace polycalc::reading {

/// Where the text goes on after a "dy/dx" or "d²y/dx²" that starts at `at`.
std::optional<std::size_t> endOfDerivativeOfLetter(const Tokens& tokens, std::size_t at);

/// Turns d/dx, primes and ∫ … dx into calls of derive and integrate, and diff(P, x, 2) into two.
/// True if the text now starts with a call that was written in those signs.
bool rewriteCalculus(Tokens& tokens, Diagnostics& diagnostics);

} // namespace polycalc::reading
