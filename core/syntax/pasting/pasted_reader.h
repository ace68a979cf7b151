#pragma once

#include "core/syntax/reader.h"

namespace polycalc::pasting {

/// Reads a formula with whatever surrounds it, and throws a Failure. Spans lie in the text as it was given.
Reading readPasted(std::string_view text, const ReadOptions& options);

} // namespace polycalc::pasting
