#pragma once

#include "core/syntax/tables/cells.h"
#include "core/syntax/tables/table.h"

namespace polycalc::tables {

/// Rows beyond these are not searched for the start of the data, nor for what a column holds.
constexpr std::size_t sampledRows = 60;

enum class Axis : std::uint8_t { None, X, Y };

/// What a name such as "x", "Y (m)" or "f(x)" stands for.
Axis axisNamed(std::string_view name);

/// How many rows at the top are titles, details of an export, names and units.
std::size_t headingCountOf(const Table& table, const ReadOptions& options);

/// The names that a row gives to so many columns. None if it is a title.
std::vector<std::string_view> columnNamesIn(const Row& heading, std::size_t width, std::string_view separator);

/// How many of its first cells are numbers, or are meant to be.
std::size_t valueCountOf(const Row& row, const ReadOptions& options);

} // namespace polycalc::tables
