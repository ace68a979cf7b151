#pragma once

#include <string>
#include <string_view>

namespace polycalc::tables {

/// Whether the text starts with what a spreadsheet shows in place of a number, such as #DIV/0! or #N/A.
bool startsWithSpreadsheetError(std::string_view text);

/// The text with spaces for comments, rules, code fences and LaTeX's layout. Every other byte keeps its position.
/// A row of a LaTeX table ends in \r.
std::string withoutMarkup(std::string_view text);

} // namespace polycalc::tables
