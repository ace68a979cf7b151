#pragma once

#include "core/syntax/reader.h"

#include <functional>

namespace polycalc::reading {

/// Reads a long sum in pieces, which fit the processor's cache and can share its cores. Nothing, unless that is sure to
/// give what reading it whole would: so not for markup, equations, names or any fault.
std::optional<Reading> readInPieces(std::string_view text, std::size_t pieceBytes,
                                    const std::function<Reading(std::string_view)>& readWhole);

} // namespace polycalc::reading
