#include "core/syntax/points.h"

#include "core/base/limits.h"
#include "core/base/utf8.h"
#include "core/syntax/reading/diagnostics.h"

#include <algorithm>

namespace polycalc {
namespace {

/// The cells of one point, as views into the whole text.
struct Row {
    std::string_view text;
    std::vector<std::string_view> cells;
};

constexpr std::size_t none = std::string_view::npos;

std::vector<std::string_view> split(std::string_view text, std::string_view separator) {
    std::vector<std::string_view> parts;
    for (bool more = true; more;) {
        const std::size_t end = text.find(separator);
        std::string_view part = trimmed(text.substr(0, end));
        if (part.size() >= 2 && part.starts_with('"') && part.ends_with('"') && part.find('"', 1) == part.size() - 1) {
            part = trimmed(part.substr(1, part.size() - 2));
        }
        parts.push_back(part);
        more = end != none;
        text.remove_prefix(more ? end + separator.size() : 0);
    }
    return parts;
}

/// Cells are parted by the first of these that the row holds; a comma before any of the others is a decimal comma.
Row rowOf(std::string_view text) {
    Row row{text, {text}};
    const bool spacesPart = text.find(", ") == none && text.find(" ,") == none && trimmed(text).find(' ') != none &&
                            std::ranges::count(text, ',') != 1;
    for (const std::string_view separator : {"\t", ";", "|", ", ", "\",\"", spacesPart ? " " : ",", " "}) {
        if (text.find(separator) != none) {
            row.cells = split(text, separator);
            break;
        }
    }
    for (std::string_view& cell : row.cells) {
        if (std::ranges::count(cell, '"') == 1) {
            cell = cell.starts_with('"') ? cell.substr(1) : cell.substr(0, cell.size() - 1);
        }
    }
    return row;
}

std::vector<Row> rowsOfColumns(std::string_view text) {
    std::vector<Row> rows;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find_first_of("\r\n", start), text.size());
        rows.push_back(rowOf(text.substr(start, end - start)));
        start = end + 1;
    }
    return rows;
}

/// Nothing, unless the text is pairs in round brackets with only punctuation between.
std::optional<std::vector<Row>> rowsOfPairs(std::string_view text) {
    std::vector<Row> rows;
    for (std::size_t at = 0; (at = text.find_first_not_of(" \t\r\n,;.[]{}", at)) != none;) {
        const std::size_t start = at;
        int depth = 0;
        do {
            depth += static_cast<int>(text[at] == '(') - static_cast<int>(text[at] == ')');
        } while (++at < text.size() && depth > 0);
        if (text[start] != '(' || depth != 0) {
            return std::nullopt;
        }
        rows.push_back(rowOf(text.substr(start + 1, at - start - 2)));
    }
    const bool paired = std::ranges::any_of(rows, [](const Row& row) { return row.cells.size() > 1; });
    return paired ? std::optional(rows) : std::nullopt;
}

class PointReader {
public:
    PointReader(std::string_view text, ReadOptions options)
        : m_text(text), m_options(std::move(options)), m_diagnostics(text) {}

    Reading run() {
        if (m_text.size() > limits::inputBytes) {
            failPast(Limit::Input);
        }
        const auto pairs = rowsOfPairs(m_text);
        for (Row row : pairs ? *pairs : rowsOfColumns(m_text)) {
            std::erase_if(row.cells, [](std::string_view cell) { return cell.empty(); });
            if (row.cells.empty()) {
                continue;
            }
            if (!pairs && m_points.height() == 0 && std::ranges::all_of(row.cells, isHeading)) {
                m_diagnostics.note(Message("header-row", "“%1” is read as a heading, and left out.")
                                       .with(utf8::shortened(trimmed(row.text))));
                takeOrderFrom(row);
            } else {
                addPoint(row);
            }
        }
        if (m_points.height() == 0) {
            throw Failure({.code = ErrorCode::Syntax,
                           .message = Message("no-points", "Type points, as in (0, 1), (1, 3), or paste two columns."),
                           .span = spanOf(m_text),
                           .unfinished = true});
        }
        m_points.combine(Kind::List, m_points.height());
        return {m_points.finish(), m_diagnostics.notes(), {}, m_hasDecimals};
    }

private:
    /// A cell with a letter that is no number; a mistyped number such as 1..5 is no heading.
    static bool isHeading(std::string_view cell) {
        const auto outcome = read(cell);
        if (const auto* reading = std::get_if<Reading>(&outcome); reading && reading->variables.empty()) {
            return false;
        }
        return !isDigit(static_cast<char32_t>(cell.front())) && cell.front() != '-';
    }

    Span spanOf(std::string_view part) const {
        const std::uint32_t start =
            utf8::length(m_text.substr(0, static_cast<std::size_t>(part.data() - m_text.data())));
        return {start, start + utf8::length(part)};
    }

    void takeOrderFrom(const Row& heading) {
        const auto isLetter = [&heading](std::size_t column, char letter) {
            return heading.cells[column].size() == 1 && (heading.cells[column].front() | 0x20) == letter;
        };
        m_yComesFirst = heading.cells.size() == 2 && isLetter(0, 'y') && isLetter(1, 'x');
        if (m_yComesFirst) {
            m_diagnostics.note(Message("y-first", "As the heading says, the first column is y and the second is x."));
        }
    }

    void addPoint(const Row& row) {
        if (row.cells.size() != 2) {
            throw Failure({.code = ErrorCode::Syntax,
                           .message = Message("not-a-point", "A point is two numbers, x and y, as in (1, 3). Put ; "
                                                             "between them if they have decimal commas."),
                           .span = spanOf(row.text),
                           .unfinished = row.text.end() == m_text.end()});
        }
        addNumber(row.cells[m_yComesFirst ? 1 : 0]);
        addNumber(row.cells[m_yComesFirst ? 0 : 1]);
        m_points.combine(Kind::Tuple, 2);
    }

    void addNumber(std::string_view cell) {
        auto outcome = read(cell, m_options);
        if (auto* error = std::get_if<Error>(&outcome)) {
            const Span place = spanOf(cell);
            const Span within = error->span.value_or(Span{0, place.end - place.start});
            error->span = Span{place.start + within.start, place.start + within.end};
            for (std::string& fix : error->fixes) {
                fix = std::string(m_text.begin(), cell.begin()).append(fix).append(cell.end(), m_text.end());
            }
            throw Failure(*error);
        }
        const Reading& reading = std::get<Reading>(outcome);
        if (!reading.variables.empty() || reading.expression.root().is(Kind::Equation)) {
            fail(ErrorCode::Syntax, Message("point-with-letter", "A point holds numbers, with no letters."),
                 spanOf(cell));
        }
        std::ranges::for_each(reading.notes, [this](const Message& message) { m_diagnostics.note(message); });
        m_hasDecimals = m_hasDecimals || reading.hasDecimals;
        m_points.copy(reading.expression.root());
    }

    std::string_view m_text;
    ReadOptions m_options;
    reading::Diagnostics m_diagnostics;
    ExpressionBuilder m_points;
    bool m_hasDecimals = false;
    bool m_yComesFirst = false;
};

} // namespace

std::variant<Reading, Error> readPoints(std::string_view text, ReadOptions options) {
    options.names = {}; // a header such as f(x) is no use of f
    try {
        return PointReader(text, std::move(options)).run();
    } catch (const Failure& failure) {
        return failure.error();
    }
}

} // namespace polycalc
