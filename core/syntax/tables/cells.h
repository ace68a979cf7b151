#pragma once

#include "core/syntax/reader.h"

/// What a single cell of a table holds.
namespace polycalc::tables {

/// A number that is written with digits alone, such as -1.234,5e3.
struct Numeral {
    bool isNegative = false;
    std::string_view mantissa; ///< with its marks
    std::string_view exponent; ///< with its sign
    /// Both for 12, and also for 1,234, where the mark may be the decimal one or part the thousands.
    bool allowsPoint = false;
    bool allowsComma = false;

    bool has(char mark) const { return mantissa.find(mark) != std::string_view::npos; }
    /// Its digits, with a point for its decimal mark, which is `usualMark` if it allows both.
    std::string digits(char usualMark) const;
};

std::optional<Numeral> numeralOf(std::string_view cell);

/// Empty, or such as NaN, n/a and #DIV/0!.
bool isMissingValue(std::string_view cell);
/// Such as 1/2/2024, 2024-01 or 12:30, which must not be calculated.
bool isDateOrTime(std::string_view cell);

enum class CellKind : std::uint8_t {
    Empty,
    Text,
    Quantity, ///< starts like a number and goes on in letters: "5 m", but also "1/T"
    Value,    ///< a number, or what is meant to be one
};

CellKind kindOf(std::string_view cell, const ReadOptions& options);

/// The reading of a cell that is a formula with no letters, such as 1/3 or √2.
bool isNumberReading(const std::variant<Reading, Error>& outcome);

} // namespace polycalc::tables
