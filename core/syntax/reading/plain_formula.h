#pragma once

#include "core/syntax/reader.h"

#include <functional>

namespace polycalc::reading {

/// Reads, in one pass, what programs write: whole numbers, fractions of them, letters, brackets, + − * and whole
/// exponents. Nothing for any other text, nor where `readWhole` might have a remark.
///
/// The tree is the one that `readWhole` gives, except that a letter or a low power of it is one node wherever it
/// stands, with the span of its first place. That saves three quarters of the memory.
std::optional<Reading> readPlainFormula(std::string_view text, const ReadOptions& options,
                                        const std::function<Reading(std::string_view)>& readWhole);

} // namespace polycalc::reading
