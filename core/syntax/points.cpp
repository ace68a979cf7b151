#include "core/syntax/points.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/tables/cell_reader.h"
#include "core/syntax/tables/headings.h"

namespace polycalc {
namespace {

std::optional<tables::AxisNames> axisNamesOf(std::string_view columns) {
    const std::vector<std::string_view> names = tables::cellsOf(columns, ",");
    if (names.size() != 2 && !columns.empty()) {
        fail(ErrorCode::BadRequest,
             Message("bad-columns", "“columns” takes two names or numbers, for x and y, as in 1,3."));
    }
    return columns.empty() ? std::nullopt
                           : std::optional(tables::AxisNames{std::string(names[0]), std::string(names[1])});
}

Reading pointsOf(std::string_view text, const ReadOptions& options, std::string_view columns) {
    if (text.size() > limits::inputBytes) {
        failPast(Limit::Input);
    }
    const tables::Source source(text);
    if (source.isCutShort()) {
        const std::string_view row = source.table().rows.back().text;
        const std::string_view bracket(std::prev(row.begin()), row.begin());
        Error error = source.errorAt(bracket, Message("unclosed-bracket", "This %1 is never closed.").with(bracket));
        error.unfinished = true;
        throw Failure(std::move(error));
    }
    tables::Coordinates coordinates =
        tables::coordinatesOf(source, columns.empty() ? source.axisNames() : axisNamesOf(columns), options);
    if (coordinates.cells.empty()) {
        throw Failure({.code = ErrorCode::Syntax,
                       .message = Message("no-points", "Type points, as in (0, 1), (1, 3), or paste two columns."),
                       .span = Span{0, utf8::length(text)},
                       .unfinished = true});
    }
    return tables::readCells(source, std::move(coordinates), options);
}

/// Whether the text can be read, at once or after so many more questions.
bool leadsToPoints(const std::string& text, const ReadOptions& options, std::string_view columns, int questions) {
    try {
        pointsOf(text, options, columns);
        return true;
    } catch (const Failure& failure) {
        return questions > 0 && std::ranges::any_of(failure.error().fixes, [&](const std::string& fix) {
                   return leadsToPoints(fix, options, columns, questions - 1);
               });
    }
}

} // namespace

std::variant<Reading, Error> readPoints(std::string_view text, ReadOptions options, std::string_view columns) {
    constexpr int mostQuestions = 3;
    options.names = {}; // a header such as f(x) is no use of f
    try {
        return pointsOf(text, options, columns);
    } catch (const Failure& failure) {
        Error error = failure.error();
        error.fixes.erase(std::ranges::unique(error.fixes).begin(), error.fixes.end());
        std::erase_if(error.fixes, [&](const std::string& fix) {
            return fix == text || !leadsToPoints(fix, options, columns, mostQuestions);
        });
        error.code = error.fixes.empty() ? error.code : ErrorCode::Ambiguous;
        return error;
    }
}

std::size_t rowCountOfPoints(std::string_view text) {
    const tables::Source source(text.substr(0, limits::inputBytes));
    const tables::Table& table = source.table();
    const std::span data = std::span(table.rows).subspan(tables::headingCountOf(table, {}));
    const std::span sample = data.first(std::min(data.size(), tables::sampledRows));
    const auto holdsPoint = [](const tables::Row& row) {
        const auto isOperator = [](std::string_view cell) { return isListed(cell, " + - − * / = "); };
        return std::ranges::none_of(row.cells, isOperator) && tables::valueCountOf(row, {}) > 1;
    };
    const auto count = static_cast<std::size_t>(std::ranges::count_if(sample, holdsPoint));
    if (count < 2 || 2 * count <= sample.size()) {
        return 0;
    }
    return data.size() == 2 ? std::max<std::size_t>(data.front().cells.size() - 1, 2) : data.size();
}

bool isListOfPoints(std::string_view line) {
    const tables::Source source(line);
    return source.table().isBracketed() && source.table().rows.size() > 1 && !source.isCutShort() &&
           std::ranges::count(line, '[') + std::ranges::count(line, '{') ==
               std::ranges::count(line, ']') + std::ranges::count(line, '}');
}

} // namespace polycalc
