#include "app/cli/tables.h"

#include "core/base/utf8.h"
#include "core/syntax/files/exercises.h"
#include "core/syntax/points.h"
#include "core/syntax/tables/source.h"

#include <algorithm>

namespace polycalc::cli {
namespace {

std::string lineAfter(std::ptrdiff_t breaks, std::string_view text) {
    for (; breaks > 0; --breaks) {
        text.remove_prefix(text.find('\n') + 1);
    }
    return std::string(text.substr(0, text.find('\n')));
}

} // namespace

bool hasListsOfPoints(std::string_view content) {
    constexpr std::size_t sampleBytes = 20'000;
    const ExerciseSheet start = exercisesOf(content.substr(0, content.find('\n', sampleBytes)));
    return std::ranges::any_of(start.exercises, isListOfPoints, &Exercise::text) &&
           std::ranges::none_of(start.exercises, [](const Exercise& each) { return each.text.ends_with(','); });
}

void narrowToFaultyRow(std::string& table, Error& error) {
    if (!error.span || error.operand != 0) {
        return;
    }
    const std::string_view before = utf8::slice(table, {0, error.span->start});
    const std::ptrdiff_t breaks = std::ranges::count(before, '\n');
    const std::uint32_t column = utf8::length(before.substr(before.rfind('\n') + 1));
    const bool choosesColumns = error.message.key() == "which-columns";
    for (std::string& fix : error.fixes) {
        const auto names = choosesColumns ? tables::axisNamesAtStartOf(fix) : std::nullopt;
        fix = names ? "--columns '" + names->x + ',' + names->y + '\'' : lineAfter(breaks, fix);
    }
    if (choosesColumns) {
        error.message = Message("which-columns-option", "Where in this table are x and y? Say so with --columns X,Y.");
    }
    error.span = Span{column, column + error.span->end - error.span->start};
    table = lineAfter(breaks, table);
}

} // namespace polycalc::cli
