#include "core/syntax/tables/headings.h"

#include "core/base/text.h"

namespace polycalc::tables {
namespace {

std::size_t countOf(CellKind kind, const Row& row, const ReadOptions& options) {
    constexpr std::size_t sampledCells = 30;
    return static_cast<std::size_t>(
        std::ranges::count_if(std::span(row.cells).first(std::min(row.cells.size(), sampledCells)),
                              [&](std::string_view cell) { return kindOf(cell, options) == kind; }));
}

std::size_t filledCountOf(const std::vector<std::string_view>& cells) {
    return cells.size() - static_cast<std::size_t>(std::ranges::count(cells, std::string_view()));
}

bool namesBothAxes(const std::vector<std::string_view>& names) {
    return std::ranges::count(names, Axis::X, axisNamed) == 1 && std::ranges::count(names, Axis::Y, axisNamed) == 1;
}

bool isHeading(const Row& row, const Table& table, const ReadOptions& options) {
    // (a, b) is meant as a point.
    const auto isWord = [](std::string_view cell) { return std::ranges::count_if(cell, isAsciiLetter) > 1; };
    if (table.isBracketed() && !namesBothAxes(row.cells) && !std::ranges::all_of(row.cells, isWord)) {
        return false;
    }
    return valueCountOf(row, options) == 0 &&
           (filledCountOf(row.cells) == 1 || countOf(CellKind::Text, row, options) > 0);
}

} // namespace

Axis axisNamed(std::string_view name) {
    if (name.starts_with("f(x)")) {
        return Axis::Y;
    }
    const std::string letter = lowerCased(name.substr(0, 1));
    if ((letter != "x" && letter != "y") || (name.size() > 1 && isAsciiLetter(static_cast<char32_t>(name[1])))) {
        return Axis::None;
    }
    return letter == "x" ? Axis::X : Axis::Y;
}

std::size_t valueCountOf(const Row& row, const ReadOptions& options) {
    return countOf(CellKind::Value, row, options);
}

std::size_t headingCountOf(const Table& table, const ReadOptions& options) {
    // A column may well be called i.
    const ReadOptions forNames{.imaginary = table.isBracketed() ? options.imaginary : ""};
    const std::size_t end = std::min(table.rows.size(), sampledRows);
    std::size_t count = 0;
    // Above the names, even a row with a number in it is no data.
    for (std::size_t index = 0; index < end && valueCountOf(table.rows[index], forNames) < 2; ++index) {
        const Row& row = table.rows[index];
        if (isHeading(row, table, forNames) && (index == count || filledCountOf(row.cells) > 1)) {
            count = index + 1;
        }
    }
    return count;
}

std::vector<std::string_view> columnNamesIn(const Row& heading, std::size_t width, std::string_view separator) {
    if (filledCountOf(heading.cells) > 1 && separator != " ") {
        return heading.cells;
    }
    for (const std::string_view other : {"\t", ";", ",", " "}) {
        std::vector<std::string_view> names = cellsOf(heading.text, other);
        std::erase_if(names, [](std::string_view each) { return each.starts_with('(') || each.starts_with('['); });
        // pandas and R give their column of row numbers no name.
        if (names.size() + 1 == width && names.size() > 1) {
            names.insert(names.begin(), std::string_view());
        }
        if (names.size() == width && (other == separator || namesBothAxes(names))) {
            return names;
        }
    }
    return {};
}

} // namespace polycalc::tables
