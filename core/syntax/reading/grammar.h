#pragma once

#include "core/syntax/expression.h"
#include "core/syntax/reader.h"
#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/tokens.h"

namespace polycalc::reading {

/// The last stage of reading: tokens to a tree.
///
///     whole   = sum ["=" sum] | system                 the latter for Solve
///     system  = either {"," either}
///     either  = both {"or" both}
///     both    = chain {"and" chain}
///     chain   = "(" system ")" | sum {relation sum}
///     sum     = term {("+" | "-") term}
///     term    = {sign} run {("*" run) | ("/" factor)}
///     run     = factor {power}                         products by adjacency
///     factor  = {sign} power
///     power   = atom ["^" factor | superscript]
///     atom    = number | variable | "(" sum ")" | list | fraction | root | call | "|" sum "|"
Expression parse(const Tokens& tokens, const ReadOptions& options, Diagnostics& diagnostics);

} // namespace polycalc::reading
