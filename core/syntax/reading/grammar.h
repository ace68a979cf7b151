#pragma once

#include "core/syntax/expression.h"
#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/tokens.h"

namespace polycalc::reading {

/// The last stage of reading: tokens to a tree.
///
///     whole   = sum ["=" sum]
///     sum     = term {("+" | "-") term}
///     term    = {sign} run {("*" run) | ("/" factor)}
///     run     = factor {power}                         products by adjacency
///     factor  = {sign} power
///     power   = atom ["^" factor | superscript]
///     atom    = number | variable | "(" sum ")" | list | fraction | root | call
Expression parse(const Tokens& tokens, std::string_view imaginary, Diagnostics& diagnostics);

} // namespace polycalc::reading
