#include "core/syntax/tables/table.h"

#include "core/base/letters.h"
#include "core/base/text.h"

namespace polycalc::tables {
namespace {

bool holds(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

bool hasWord(std::string_view line) {
    return std::ranges::adjacent_find(line, [](char32_t first, char32_t second) {
               return isAsciiLetter(first) && isAsciiLetter(second);
           }) != line.end();
}

/// Without what is quoted, and without a tab that only pads a comma.
std::string skeletonOf(std::string_view line) {
    std::string skeleton;
    bool isQuoted = false;
    for (const char each : line) {
        isQuoted = isQuoted != (each == '"');
        if (!isQuoted) {
            skeleton += each == '\t' && skeleton.ends_with(',') ? ' ' : each;
        }
    }
    return skeleton;
}

/// The lines that tell the separator: those with numbers and no words, or else the last with numbers.
std::vector<std::string> sampleOf(std::span<const Row> lines) {
    constexpr std::size_t enough = 200;
    std::vector<std::string> sample;
    std::string_view last;
    for (const Row& line : lines.first(std::min(lines.size(), enough))) {
        if (std::ranges::any_of(line.text, isDigit)) {
            last = line.text;
            if (!hasWord(line.text)) {
                sample.push_back(skeletonOf(line.text));
            }
        }
    }
    return sample.empty() ? std::vector{skeletonOf(last.empty() && !lines.empty() ? lines.back().text : last)} : sample;
}

/// Whether it has a comma that cannot be a decimal one.
bool hasLooseComma(std::string_view line) {
    for (std::size_t at = line.find(','); at != std::string_view::npos; at = line.find(',', at + 1)) {
        if (at == 0 || !isDigits(line.substr(at - 1, 1)) || !isDigits(line.substr(at + 1, 1))) {
            return true;
        }
    }
    return false;
}

/// Such as 1,05: nobody would write the point (1, 5) so.
bool isOneDecimal(std::string_view line) {
    const std::size_t comma = line.find(",0");
    return comma != std::string_view::npos && isDigits(trimmed(line.substr(0, comma))) &&
           isDigits(trimmed(line.substr(comma + 2)));
}

/// As in "0 -0,5", but not in "1 + 2,3" or "1 1/2,3".
bool hasSpacedNumbers(std::string_view line) {
    line = trimmed(line);
    const bool hasOperator = holds(line, "+ ") || holds(line, "- ") || holds(line, "* ") || holds(line, "/");
    return holds(line, " ") && !hasOperator;
}

bool partsCellsAt(std::string_view line, std::size_t at, std::string_view separator) {
    if (separator == " ") {
        return isAmong(static_cast<char32_t>(line[at]), U" \r\n");
    }
    const bool isDecimalComma =
        separator == ", " && at > 0 && isDigits(line.substr(at - 1, 1)) && isDigits(line.substr(at + 1, 1));
    return line[at] == separator.front() && !isDecimalComma;
}

std::size_t endOfCell(std::string_view line, std::size_t at, std::string_view separator) {
    const bool mindsBrackets = separator.front() == ',' || separator == " ";
    int depth = 0;
    for (bool isQuoted = false; at < line.size(); ++at) {
        const char next = line[at];
        if (next == '"' || isQuoted) {
            isQuoted = isQuoted != (next == '"');
        } else if (depth <= 0 && partsCellsAt(line, at, separator)) {
            break;
        } else if (mindsBrackets) {
            depth += static_cast<int>(next == '(' || next == '[' || next == '{') -
                     static_cast<int>(next == ')' || next == ']' || next == '}');
        }
    }
    return at;
}

/// Without quotes, or Markdown's emphasis.
std::string_view contentOf(std::string_view cell) {
    cell = trimmed(cell);
    while (cell.size() >= 2 && cell.front() == cell.back() && isAmong(static_cast<char32_t>(cell.front()), U"\"'*`")) {
        cell = trimmed(cell.substr(1, cell.size() - 2));
    }
    return cell;
}

/// In "x: 0, 1, 2" and "x = 0 1 2", the name is a cell of its own.
std::vector<std::string_view> labelledCellsOf(std::string_view line, std::string_view separator) {
    const std::size_t mark = isAsciiLetter(static_cast<char32_t>(trimmed(line).front())) ? line.find_first_of(":=") : 0;
    if (mark != 0 && mark != std::string_view::npos && mark == line.find_last_of(":=") &&
        cellsOf(line.substr(0, mark), separator).size() == 1) {
        if (std::vector<std::string_view> cells = cellsOf(trimmed(line.substr(mark + 1)), separator);
            cells.size() > 1) {
            cells.insert(cells.begin(), trimmed(line.substr(0, mark)));
            return cells;
        }
    }
    return cellsOf(line, separator);
}

} // namespace

std::vector<Row> linesOf(std::string_view text, std::string_view ends) {
    std::vector<Row> lines;
    for (std::size_t start = 0, number = 1; start < text.size();) {
        const std::size_t end = std::min(text.find_first_of(ends, start), text.size());
        if (const std::string_view line = text.substr(start, end - start); !trimmed(line).empty()) {
            lines.push_back({std::max(number, lines.empty() ? 1 : lines.back().number + 1), line, {}});
        }
        number += text.substr(end).starts_with('\n') ? 1U : 0U;
        start = end + 1;
    }
    return lines;
}

std::string_view separatorOf(std::span<const Row> lines) {
    std::vector<std::string> sample = sampleOf(lines);
    // "3,5" under the heading "x;y" is one number. A title's semicolon has a space after it.
    const auto data =
        std::ranges::find_if(lines, [](const Row& each) { return std::ranges::any_of(each.text, isDigit); });
    const std::string_view heading = data == lines.begin() ? "" : trimmed(std::prev(data)->text);
    for (const std::string_view separator : {"&", "|", "\t", ";"}) {
        if (std::ranges::any_of(sample, [separator](const std::string& line) { return holds(line, separator); }) ||
            (holds(heading, separator) && !holds(heading, " ") && !holds(heading, ","))) {
            return separator;
        }
    }
    std::erase_if(sample, [](const std::string& line) { return !holds(trimmed(line), " ") && !holds(line, ","); });
    if (std::ranges::none_of(sample, [](const std::string& line) { return holds(line, ","); }) ||
        std::ranges::any_of(sample, isOneDecimal) || heading == "x" || heading == "y") {
        return " ";
    }
    if (std::ranges::all_of(sample, [](const std::string& line) { return holds(trimmed(line), ", "); })) {
        return ", ";
    }
    return std::ranges::none_of(sample, hasLooseComma) && std::ranges::all_of(sample, hasSpacedNumbers) ? " " : ",";
}

std::vector<std::string_view> cellsOf(std::string_view line, std::string_view separator) {
    std::vector<std::string_view> cells;
    for (std::size_t start = 0; start <= line.size();) {
        const std::size_t end = endOfCell(line, start, separator);
        if (end > start || separator != " ") {
            cells.push_back(contentOf(line.substr(start, end - start)));
        }
        start = end + 1;
    }
    return cells;
}

Table tableOf(std::string_view text) {
    if (std::vector<Row> rows = bracketedRowsOf(text); !rows.empty()) {
        return {std::move(rows), {}};
    }
    Table table{linesOf(text), {}};
    table.separator = separatorOf(table.rows);
    for (Row& row : table.rows) {
        row.cells = labelledCellsOf(row.text, table.separator);
    }
    std::erase_if(table.rows, [](const Row& row) { return std::ranges::all_of(row.cells, &std::string_view::empty); });
    return table;
}

} // namespace polycalc::tables
