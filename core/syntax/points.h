#pragma once

#include "core/syntax/reader.h"

namespace polycalc {

/// Reads "(0, 1), (1, 3)", or two columns from a spreadsheet. The expression is a List of Tuples of two.
std::variant<Reading, Error> readPoints(std::string_view text, ReadOptions options = {});

} // namespace polycalc
