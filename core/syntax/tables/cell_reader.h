#pragma once

#include "core/syntax/tables/axes.h"

namespace polycalc::tables {

/// The numbers in the cells, as a List of Tuples, with one decimal mark for all. A failure names its row and column.
Reading readCells(const Source& source, Coordinates coordinates, const ReadOptions& options);

} // namespace polycalc::tables
