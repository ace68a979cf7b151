#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

/// Text as rows of cells. All views point into the text, which has no markup.
namespace polycalc::tables {

struct Row {
    std::size_t number; ///< its line, or its place among bracketed rows; from 1
    std::string_view text;
    std::vector<std::string_view> cells; ///< the empty ones too
};

struct Table {
    std::vector<Row> rows;      ///< without those that hold nothing
    std::string_view separator; ///< empty where the rows stand in brackets

    bool isBracketed() const { return separator.empty(); }
};

/// Rows in brackets if the text is made of those, and else lines with one separator.
Table tableOf(std::string_view text);

/// The rows of (0, 1), (1, 3), of nested lists, of named lists and of a matrix. None if the text is not of that kind.
std::vector<Row> bracketedRowsOf(std::string_view text);

/// The lines, or other parts between `ends`, that are not blank. They have no cells yet.
std::vector<Row> linesOf(std::string_view text, std::string_view ends = "\r\n");

/// A tab, a semicolon, a bar or an ampersand; else ", ", a comma or a space.
std::string_view separatorOf(std::span<const Row> lines);

/// Quotes keep a cell together, as in CSV, and so do brackets.
std::vector<std::string_view> cellsOf(std::string_view line, std::string_view separator);

} // namespace polycalc::tables
