#pragma once

#include "core/syntax/reader.h"
#include "core/syntax/tables/source.h"

namespace polycalc::tables {

struct Cell {
    std::string_view text; ///< at the end of its row, if that is too short to have it
    const Row* row;
    std::size_t column; ///< from 0
};

struct Coordinates {
    std::vector<Cell> cells; ///< x and y in turn
    std::vector<Message> notes;
};

/// Finds the two columns, or rows, that hold x and y. Where the table leaves a choice and no names settle it, this
/// fails with a question.
Coordinates coordinatesOf(const Source& source, const std::optional<AxisNames>& names, const ReadOptions& options);

} // namespace polycalc::tables
