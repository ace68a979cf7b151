#pragma once

#include "core/syntax/reader.h"

namespace polycalc {

/// Reads "(0, 1), (1, 3)" or a table, as docs/points.md describes. The expression is a List of Tuples of two.
/// `columns`, such as "time,height" or "1,3", says where x and y are.
std::variant<Reading, Error> readPoints(std::string_view text, ReadOptions options = {}, std::string_view columns = {});

/// How many rows of numbers the text has, if it looks like a table of several points, faulty or not; else 0.
std::size_t rowCountOfPoints(std::string_view text);

/// Whether a line of a file is a whole list of points by itself, as "(0, 1), (1, 3)" is.
bool isListOfPoints(std::string_view line);

} // namespace polycalc
