#pragma once

#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/tokens.h"

/// Explains a token that the grammar cannot use where it stands.
namespace polycalc::reading {

[[noreturn]] void rejectMissingOperand(const Tokens& tokens, std::size_t at, const Diagnostics& diagnostics);
[[noreturn]] void rejectLeftover(const Tokens& tokens, std::size_t at, const Diagnostics& diagnostics);

} // namespace polycalc::reading
