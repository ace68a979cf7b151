#include "core/syntax/tables/cell_reader.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/tables/cells.h"

#include <functional>

namespace polycalc::tables {
namespace {

/// The size of a number that accountants write as (5) or 5-.
std::optional<std::string> sizeOfDebit(std::string_view cell) {
    const bool isBracketed = cell.starts_with('(') && cell.ends_with(')');
    const std::string_view size = isBracketed ? cell.substr(1, cell.size() - 2) : cell.substr(0, cell.size() - 1);
    return (isBracketed || cell.ends_with('-')) && isDigits(size.substr(0, 1)) && numeralOf(size)
               ? std::optional(std::string(size))
               : std::nullopt;
}

/// What follows the number in "5 m" or "5%".
std::string_view unitOf(std::string_view cell) {
    const std::size_t end = cell.find_last_of("0123456789") + 1;
    return numeralOf(cell.substr(0, end)) && cell.find_first_of("-/.", end) != end ? cell.substr(end) : "";
}

class CellReader {
public:
    CellReader(const Source& source, Coordinates coordinates, const ReadOptions& options)
        : m_source(source), m_cells(std::move(coordinates.cells)), m_options(options),
          m_notes(std::move(coordinates.notes)) {}

    Reading run() {
        settleDecimalMark();
        for (std::size_t index = 0; index < m_cells.size(); index += 2) {
            addNumber(index);
            addNumber(index + 1);
            m_points.combine(Kind::Tuple, 2);
        }
        m_points.combine(Kind::List, m_points.height());
        return {m_points.finish(), m_notes, {}, m_hasDecimals};
    }

private:
    using Change = std::function<std::optional<std::string>(std::string_view cell)>;

    void note(const Message& message) {
        if (std::ranges::count(m_notes, message.key(), &Message::key) == 0) {
            m_notes.push_back(message);
        }
    }

    /// The arguments of the message are the row, the column and the cell.
    [[noreturn]] void reject(const Cell& cell, const Message& message, std::vector<std::string> fixes = {}) const {
        Error error = m_source.errorAt(cell.text, message.with(std::to_string(cell.row->number))
                                                      .with(std::to_string(cell.column + 1))
                                                      .with(utf8::shortened(cell.text)));
        error.unfinished = m_source.endsWith(cell.text) && fixes.empty();
        error.fixes = std::move(fixes);
        throw Failure(std::move(error));
    }

    std::string withCellsChanged(const Change& change) const {
        std::vector<Source::Replacement> replacements;
        for (const Cell& cell : m_cells) {
            if (auto text = change(cell.text)) {
                replacements.emplace_back(cell.text, *std::move(text));
            }
        }
        return m_source.replaced(std::move(replacements));
    }

    /// With a decimal point and no marks for thousands. A number that leaves a choice is taken to have `decimalMark`.
    std::string withPlainNumbers(char decimalMark) const {
        return withCellsChanged([decimalMark](std::string_view cell) -> std::optional<std::string> {
            const std::optional<Numeral> numeral = numeralOf(cell);
            if (!numeral) {
                return std::nullopt;
            }
            return std::string(cell.begin(), numeral->mantissa.begin())
                .append(numeral->digits(decimalMark))
                .append(numeral->mantissa.end(), cell.end());
        });
    }

    /// One number that allows only one mark settles it for all. One with an exponent needs no settling.
    void settleDecimalMark() {
        const Cell* withPoint = nullptr;
        const Cell* withComma = nullptr;
        const Cell* doubtful = nullptr;
        for (const Cell& cell : m_cells) {
            if (const std::optional<Numeral> numeral = numeralOf(cell.text); numeral && numeral->exponent.empty()) {
                withPoint = withPoint == nullptr && !numeral->allowsComma ? &cell : withPoint;
                withComma = withComma == nullptr && !numeral->allowsPoint ? &cell : withComma;
                doubtful = doubtful == nullptr && numeral->has(',') ? &cell : doubtful;
            }
        }
        if (withPoint != nullptr && withComma != nullptr) {
            reject(*std::max(withPoint, withComma),
                   Message("two-decimal-marks",
                           "“%3” in row %1, column %2 has another decimal mark than the numbers before it."),
                   {withPlainNumbers('.'), withPlainNumbers(',')});
        }
        if (withPoint == nullptr && withComma == nullptr && doubtful != nullptr) {
            reject(
                *doubtful,
                Message("comma-in-cell", "Does the comma in “%3”, in row %1, column %2, mark thousands, or decimals?"),
                {withPlainNumbers('.'), withPlainNumbers(',')});
        }
        m_decimalMark = withComma == nullptr ? '.' : ',';
        m_isMarkAssumed = withPoint == nullptr && withComma == nullptr;
    }

    void addNumeral(const Numeral& numeral, std::string_view cell) {
        if (numeral.allowsPoint && numeral.allowsComma && numeral.has(m_decimalMark == '.' ? ',' : '.')) {
            note(Message("thousands-in-table", "%1 is read as %2, since the table has the other decimal mark.")
                     .with(utf8::shortened(numeral.mantissa))
                     .with(utf8::shortened(numeral.digits(m_decimalMark))));
        } else if (m_isMarkAssumed && numeral.has('.') &&
                   (m_options.localeGroupsWithDots || isListed(m_source.table().separator, " ; \t "))) {
            note(Message("dot-is-decimal", "The dot in %1 is read as a decimal point, not as a mark for thousands.")
                     .with(cell));
        }
        m_hasDecimals = m_hasDecimals || numeral.has(m_decimalMark) || !numeral.exponent.empty();
        m_points.leaf(Kind::Number, numeral.digits(m_decimalMark));
        if (const std::optional<Numeral> exponent = numeralOf(numeral.exponent)) {
            m_points.leaf(Kind::Number, "10");
            addNumeral(*exponent, cell);
            m_points.combine(Kind::Power, 2);
            m_points.combine(Kind::Product, 2);
        }
        if (numeral.isNegative) {
            m_points.combine(Kind::Negative, 1);
        }
    }

    void addNumber(std::size_t index) {
        const Cell& cell = m_cells[index];
        if (const std::optional<Numeral> numeral = numeralOf(cell.text)) {
            addNumeral(*numeral, cell.text);
            return;
        }
        rejectLookalikes(cell);
        const auto outcome = read(cell.text, m_options);
        if (!isNumberReading(outcome)) {
            rejectFormula(index, std::get_if<Error>(&outcome));
        }
        const auto& reading = std::get<Reading>(outcome);
        std::ranges::for_each(reading.notes, [this](const Message& message) { note(message); });
        m_hasDecimals = m_hasDecimals || reading.hasDecimals;
        m_points.copy(reading.expression.root());
    }

    /// What the reader of formulas would give a value that is not meant.
    void rejectLookalikes(const Cell& cell) const {
        if (isMissingValue(cell.text)) {
            reject(cell,
                   cell.text.empty() ? Message("empty-cell", "Row %1 has nothing in column %2.")
                                     : Message("no-number-in-cell", "“%3” in row %1, column %2 is no number."),
                   withoutIncompleteRows(cell));
        }
        const bool isTyped = m_source.table().isBracketed();
        const bool isOneOperation =
            std::ranges::count_if(cell.text, [](char each) { return each == '-' || each == '/'; }) == 1;
        if (isDateOrTime(cell.text) && !(isTyped && isOneOperation)) {
            reject(cell, Message("date-in-cell", "“%3” in row %1, column %2 looks like a date or a time. Write it as "
                                                 "one number, such as days from the start."));
        }
        if (sizeOfDebit(cell.text) && !isTyped) {
            const Change negative = [](std::string_view text) {
                const std::optional<std::string> size = sizeOfDebit(text);
                return size ? std::optional('-' + *size) : std::nullopt;
            };
            reject(cell, Message("debit-in-cell", "Is “%3” in row %1, column %2 a negative number?"),
                   {withCellsChanged(negative), withCellsChanged(sizeOfDebit)});
        }
    }

    /// As comments, so that nothing is lost. No fix unless each point has a line, and two points stay.
    std::vector<std::string> withoutIncompleteRows(const Cell& first) const {
        const Table& table = m_source.table();
        std::vector<Source::Replacement> comments;
        for (std::size_t index = 0; index < m_cells.size(); index += 2) {
            if (isMissingValue(m_cells[index].text) || isMissingValue(m_cells[index + 1].text)) {
                comments.emplace_back(m_cells[index].row->text.substr(0, 0), "# ");
            }
        }
        const bool hasLines = !table.isBracketed() && table.separator != "&" && m_cells[0].row == m_cells[1].row;
        const bool isBeingTyped = first.text.empty() && m_source.endsWith(first.text);
        return hasLines && !isBeingTyped && comments.size() + 2 <= m_cells.size() / 2
                   ? std::vector{m_source.replaced(comments)}
                   : std::vector<std::string>();
    }

    [[noreturn]] void rejectFormula(std::size_t index, const Error* error) const {
        const Cell& cell = m_cells[index];
        const std::string_view unit = unitOf(cell.text);
        bool isShared = !unit.empty() && m_cells.size() > 2;
        for (std::size_t other = index % 2; other < m_cells.size(); other += 2) {
            isShared = isShared && unitOf(m_cells[other].text) == unit;
        }
        if (isShared && !m_source.table().isBracketed()) {
            reject(cell, Message("unit-in-cell", "“%3” in row %1, column %2 has a unit. Should that be left out?"),
                   {withCellsChanged([unit](std::string_view text) {
                       return unitOf(text) == unit
                                  ? std::optional(std::string(text.substr(0, text.size() - unit.size())))
                                  : std::nullopt;
                   })});
        }
        // Of the reader's questions, those on fractions make sense in a cell: 1 1/2.
        std::vector<std::string> fixes;
        if (error != nullptr && error->code == ErrorCode::Ambiguous && cell.text.find('/') != std::string_view::npos) {
            std::ranges::transform(error->fixes, std::back_inserter(fixes),
                                   [&](const std::string& fix) { return m_source.replaced({{cell.text, fix}}); });
        }
        reject(cell,
               fixes.empty() ? Message("no-number-in-cell", "“%3” in row %1, column %2 is no number.")
                             : Message("unclear-cell", "What does “%3” in row %1, column %2 mean?"),
               fixes);
    }

    const Source& m_source;
    std::vector<Cell> m_cells;
    const ReadOptions& m_options;
    std::vector<Message> m_notes;
    ExpressionBuilder m_points;
    char m_decimalMark = '.';
    bool m_isMarkAssumed = false;
    bool m_hasDecimals = false;
};

} // namespace

Reading readCells(const Source& source, Coordinates coordinates, const ReadOptions& options) {
    return CellReader(source, std::move(coordinates), options).run();
}

} // namespace polycalc::tables
