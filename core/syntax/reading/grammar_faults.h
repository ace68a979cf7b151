#pragma once

#include "core/syntax/reading/findings.h"
#include "core/syntax/reading/tokens.h"

/// Explains a token that the grammar cannot use where it stands.
namespace polycalc::reading {

[[noreturn]] void rejectMissingOperand(const Tokens& tokens, std::size_t at, const Findings& findings);
[[noreturn]] void rejectLeftover(const Tokens& tokens, std::size_t at, const Findings& findings);
/// Two numbers in a row, the second at `at`.
[[noreturn]] void rejectAdjacentNumbers(const Tokens& tokens, std::size_t at, const Findings& findings);

} // namespace polycalc::reading
