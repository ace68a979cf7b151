#include "core/syntax/tables/axes.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/tables/headings.h"

namespace polycalc::tables {
namespace {

/// A column or a row of the data.
struct Series {
    bool isRow;
    std::size_t index;
    std::vector<std::string_view> names{}; ///< from the top down

    /// One that names an axis, or else the lowest.
    std::string_view name() const {
        const auto named = std::ranges::find_if(names, [](auto each) { return axisNamed(each) != Axis::None; });
        if (named != names.end()) {
            return *named;
        }
        return names.empty() ? "" : names.back();
    }
    Axis axis() const { return axisNamed(name()); }
    std::string place() const { return (isRow ? "row " : "column ") + std::to_string(index + 1); }
    bool isCalled(std::string_view wanted) const {
        return std::ranges::any_of(names, [wanted](auto each) { return lowerCased(each) == lowerCased(wanted); });
    }
};

using SeriesList = std::vector<Series>;

std::string_view cellAt(const Row& row, std::size_t column) {
    return column < row.cells.size() ? row.cells[column] : row.text.substr(row.text.size());
}

std::size_t filledWidthOf(const std::vector<std::string_view>& cells) {
    return static_cast<std::size_t>(cells.rend() -
                                    std::ranges::find_if_not(cells.rbegin(), cells.rend(), &std::string_view::empty));
}

bool hasBothAxes(const SeriesList& list) {
    return std::ranges::count(list, Axis::X, &Series::axis) == 1 &&
           std::ranges::count(list, Axis::Y, &Series::axis) == 1;
}

class AxisFinder {
public:
    AxisFinder(const Source& source, const ReadOptions& options)
        : m_source(source), m_table(source.table()), m_options(options),
          m_headings(std::span(m_table.rows).first(headingCountOf(m_table, options))),
          m_data(std::span(m_table.rows).subspan(m_headings.size())) {}

    Coordinates run(const std::optional<AxisNames>& names) {
        if (m_data.empty()) {
            return {};
        }
        listSeries();
        const SeriesList pair = names ? SeriesList{seriesCalled(names->x), seriesCalled(names->y)} : evidentPair();
        if (pair[0].isRow != pair[1].isRow) {
            reject(Message("row-and-column", "x and y must be two columns, or two rows."));
        }
        if (!pair[0].isRow) {
            requireEvenRows();
        }
        return {cellsAlong(pair[0], pair[1]), notesOn(pair[0], pair[1])};
    }

private:
    std::span<const Row> sample() const { return m_data.first(std::min(m_data.size(), sampledRows)); }

    [[noreturn]] void reject(const Message& message) const {
        throw Failure(m_source.errorAt(trimmed(m_data.front().text), message));
    }

    void listSeries() {
        for (const Row& row : m_data) {
            m_width = std::max(m_width, filledWidthOf(row.cells));
        }
        constexpr std::size_t mostColumns = 10'000;
        for (std::size_t index = 0; index < std::clamp<std::size_t>(m_width, 2, mostColumns); ++index) {
            m_columns.push_back({false, index});
        }
        for (const Row& heading : m_headings) {
            const std::vector<std::string_view> names = columnNamesIn(heading, m_width, m_table.separator);
            m_namedWidth = names.empty() ? m_namedWidth : names.size();
            for (std::size_t index = 0; index < std::min(names.size(), m_columns.size()); ++index) {
                if (!names[index].empty()) {
                    m_columns[index].names.push_back(names[index]);
                }
            }
        }
        m_hasLabels = m_width > 2 && std::ranges::all_of(sample(), [](const Row& row) {
                          return kindOf(cellAt(row, 0), {}) == CellKind::Text;
                      });
        for (const Row& row : sample()) {
            m_rows.push_back({true, m_rows.size(), {row.cells.begin(), row.cells.begin() + (m_hasLabels ? 1 : 0)}});
        }
    }

    bool runsAlongRows() const {
        if (m_namedWidth > 0 && (m_namedWidth >= m_width || !m_hasLabels)) {
            return false;
        }
        return m_hasLabels ? hasBothAxes(m_rows) || (m_data.size() > 1 && m_width > m_data.size() + 1)
                           : m_data.size() == 2 && m_width > 3 && !m_table.isBracketed() && m_table.separator != ",";
    }

    bool holdsNumbers(const Series& column) const {
        return column.axis() != Axis::None || std::ranges::any_of(sample(), [&](const Row& row) {
                   return kindOf(cellAt(row, column.index), m_options) >= CellKind::Quantity;
               });
    }

    /// At least two, so that a column with no numbers gets an error with its place.
    SeriesList numericColumns() const {
        constexpr std::size_t mostCandidates = 50;
        SeriesList columns;
        for (const Series& column : m_columns) {
            if (columns.size() < mostCandidates && holdsNumbers(column)) {
                columns.push_back(column);
            }
        }
        return columns.size() < 2 ? SeriesList{m_columns[0], m_columns[1]} : columns;
    }

    SeriesList evidentPair() const {
        if (m_table.separator == "," && m_namedWidth > 0) {
            requireWidth(m_namedWidth);
        }
        const bool inRows = runsAlongRows();
        SeriesList list = inRows ? m_rows : numericColumns();
        // A 0 1 over B 1 3 may be two points, or two lists.
        const bool mayBeRows =
            !inRows && m_namedWidth == 0 && m_data.size() == 2 && m_width > 2 && (m_hasLabels || list.size() > 2);
        if (list.size() > 2 || mayBeRows) {
            ask(list, mayBeRows);
        }
        if (list[0].axis() == Axis::Y && list[1].axis() == Axis::X) {
            std::swap(list[0], list[1]);
        }
        return list;
    }

    std::vector<Message> notesOn(const Series& x, const Series& y) const {
        std::vector<Message> notes;
        const bool areNamed = !x.names.empty() && !y.names.empty();
        if (m_headings.size() > (areNamed && !x.isRow ? 1U : 0U)) {
            notes.push_back(Message("header-row", "“%1” is read as a heading, and left out.")
                                .with(utf8::shortened(trimmed(m_headings.front().text))));
        }
        const bool areCalledSo = x.name() == "x" && y.name() == "y";
        if (areNamed && !areCalledSo) {
            notes.push_back(Message("axes-named", "“%1” is read as x, and “%2” as y.")
                                .with(utf8::shortened(x.name()))
                                .with(utf8::shortened(y.name())));
        } else if (x.isRow || m_width > 2 || x.index > 0) {
            const auto note = x.isRow ? Message("axes-in-rows", "Row %1 is read as x, and row %2 as y.")
                                      : Message("axes-in-columns", "Column %1 is read as x, and column %2 as y.");
            notes.push_back(note.with(std::to_string(x.index + 1)).with(std::to_string(y.index + 1)));
        }
        return notes;
    }

    /// Its name, if that can be told from the others and from a number.
    std::string titleOf(const Series& series) const {
        const std::string name(series.name());
        const auto isNamesake = [&name](const Series& each) { return each.isCalled(name); };
        const bool isClear =
            std::ranges::count_if(m_columns, isNamesake) + std::ranges::count_if(m_rows, isNamesake) == 1 &&
            name.find_first_of(",;=") == std::string::npos && kindOf(name, {}) == CellKind::Text &&
            axisNamesAtStartOf("x = " + name + ", y = y\n");
        return isClear ? name : series.place();
    }

    [[noreturn]] void ask(SeriesList list, bool mayBeRows) const {
        if (m_data.size() == 1 && m_namedWidth == 0) {
            rejectLoneRow();
        }
        if (!list.front().isRow && !mayBeRows) {
            requireEvenRows();
        }
        std::ranges::stable_sort(list, {},
                                 [](const Series& each) { return std::pair(each.axis() == Axis::None, each.axis()); });
        std::vector<AxisNames> choices;
        if (mayBeRows) {
            choices.push_back({titleOf(m_rows[0]), titleOf(m_rows[1])});
        }
        constexpr std::size_t mostChoices = 12;
        for (std::size_t x = 0; x < list.size(); ++x) {
            for (std::size_t y = x + 1; y < list.size() && choices.size() < mostChoices; ++y) {
                choices.push_back({titleOf(list[x]), titleOf(list[y])});
            }
        }
        Error error = m_source.errorAt(
            trimmed((m_namedWidth > 0 ? m_headings.back() : m_data.front()).text),
            Message("which-columns",
                    "Where in this table are x and y? A first line such as “x = column 1, y = column 3” says so."));
        error.code = ErrorCode::Ambiguous;
        constexpr std::size_t fewCells = 2'000'000; // each fix is a copy of the table
        choices.resize(m_data.size() * m_width > fewCells ? 1 : choices.size());
        std::ranges::transform(choices, std::back_inserter(error.fixes),
                               [this](const AxisNames& each) { return m_source.withAxisNames(each); });
        throw Failure(std::move(error));
    }

    /// Such as "0,1; 1,3; 2,7", whose cells may be the points.
    [[noreturn]] void rejectLoneRow() const {
        const Row& row = m_data.front();
        Error error = m_source.errorAt(trimmed(row.text),
                                       Message("not-a-point", "A point is two numbers, x and y, as in (1, 3). Put ; "
                                                              "between them if they have decimal commas."));
        std::string pairs;
        for (const std::string_view cell : row.cells) {
            pairs += cell.empty() ? "" : (pairs.empty() ? "(" : ", (") + std::string(cell) + ')';
        }
        if (std::ranges::all_of(row.cells, [](std::string_view cell) {
                return cell.empty() || cell.find_first_of(", ") != std::string_view::npos;
            })) {
            error.fixes = {m_source.replaced({{row.text, pairs}})};
        }
        throw Failure(std::move(error));
    }

    Series seriesCalled(std::string_view name) const {
        const std::string place =
            isDigits(name) ? (runsAlongRows() ? "row " : "column ") + std::string(name) : std::string(name);
        SeriesList found;
        for (const SeriesList* list : {&m_columns, &m_rows}) {
            std::ranges::copy_if(*list, std::back_inserter(found),
                                 [&](const Series& each) { return each.isCalled(name); });
        }
        for (const SeriesList* list : {&m_columns, &m_rows}) {
            if (const auto at = std::ranges::find(*list, place, &Series::place); at != list->end()) {
                return *at;
            }
        }
        if (found.size() != 1) {
            reject(Message("no-such-column", "The table has no single column or row called “%1”.")
                       .with(utf8::shortened(name)));
        }
        return found.front();
    }

    void requireWidth(std::size_t width) const {
        for (const Row& row : m_data) {
            // Between spaces, a cell that is left out moves the others.
            const std::size_t own = filledWidthOf(row.cells);
            if (own > width || (own < width && width > 2 && m_table.separator == " ")) {
                throw Failure(m_source.errorAt(
                    trimmed(row.text), Message("uneven-row", "Row %1 has %2 cells, but the table starts with %3.")
                                           .with(std::to_string(row.number))
                                           .with(std::to_string(own))
                                           .with(std::to_string(width))));
            }
        }
    }

    void requireEvenRows() const {
        requireWidth(std::max({m_namedWidth, m_data.front().cells.size(), std::size_t{2}}));
    }

    std::vector<Cell> cellsAlong(const Series& x, const Series& y) const {
        std::vector<Cell> cells;
        for (std::size_t at = x.isRow && m_hasLabels ? 1 : 0; at < (x.isRow ? m_width : m_data.size()); ++at) {
            const auto cellOf = [&](const Series& series) {
                const Row& row = m_data[series.isRow ? series.index : at];
                const std::size_t column = series.isRow ? at : series.index;
                return Cell{cellAt(row, column), &row, column};
            };
            if (!cellOf(x).text.empty() || !cellOf(y).text.empty()) {
                cells.insert(cells.end(), {cellOf(x), cellOf(y)});
            }
        }
        return cells;
    }

    const Source& m_source;
    const Table& m_table;
    const ReadOptions& m_options;
    std::span<const Row> m_headings;
    std::span<const Row> m_data;
    std::size_t m_width = 0;
    std::size_t m_namedWidth = 0; ///< of the row that names the columns
    bool m_hasLabels = false;     ///< in the first column
    SeriesList m_columns;
    SeriesList m_rows;
};

} // namespace

Coordinates coordinatesOf(const Source& source, const std::optional<AxisNames>& names, const ReadOptions& options) {
    return AxisFinder(source, options).run(names);
}

} // namespace polycalc::tables
