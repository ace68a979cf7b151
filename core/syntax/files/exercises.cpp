#include "core/syntax/files/exercises.h"

#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/syntax/headings.h"
#include "core/syntax/tables/cells.h"
#include "core/syntax/tables/markup.h"

#include <algorithm>
#include <map>
#include <set>

namespace polycalc {
namespace {

/// The position of the first `wanted` outside quotes that no backslash escapes; if `outermost`, outside brackets too.
std::size_t findSign(std::string_view line, char wanted, bool outermost) {
    if (line.find(wanted) == std::string_view::npos) {
        return std::string_view::npos;
    }
    int depth = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char next = line[at];
        const std::size_t entityEnd = next == '&' ? line.find_first_not_of("abcdefghijklmnopqrstuvwxyz", at + 1) : at;
        if (next == '"' || quoted) {
            quoted = quoted != (next == '"');
        } else if (next == '\\' && line.substr(at + 1).starts_with(wanted)) {
            ++at;
        } else if (entityEnd > at + 1 && entityEnd < line.size() && line[entityEnd] == ';') {
            at = entityEnd;
        } else if (next == wanted && (depth <= 0 || !outermost)) {
            return at;
        } else {
            depth += static_cast<int>(next == '(' || next == '[' || next == '{') -
                     static_cast<int>(next == ')' || next == ']' || next == '}');
        }
    }
    return std::string_view::npos;
}

/// Drops the labels of each style in which one label is followed by a higher one.
bool dropLabels(std::vector<Exercise>& exercises) {
    std::map<std::string, int> lastCounts;
    std::set<std::string> countingUp;
    for (const Exercise& exercise : exercises) {
        if (const auto label = exerciseNumberOf(exercise.text)) {
            int& last = lastCounts.try_emplace(label->style, label->count).first->second;
            // "(a) (b + c)" and "(x) (y + 1)" are products, so brackets must count in steps of one.
            const bool mayLeap = label->style.front() != '(';
            if (label->count == last + 1 || (mayLeap && label->count > last)) {
                countingUp.insert(label->style);
            }
            last = label->count;
        }
    }
    for (Exercise& exercise : exercises) {
        if (const auto label = exerciseNumberOf(exercise.text); label && countingUp.contains(label->style)) {
            exercise.text.erase(0, label->size);
        }
    }
    return !countingUp.empty();
}

/// A comment goes, and so do the empty cells that a spreadsheet puts at the end.
std::string_view withoutTail(std::string_view line) {
    if (const std::size_t hash = findSign(line, '#', false);
        hash != std::string_view::npos && !tables::startsWithSpreadsheetError(line.substr(hash))) {
        line = line.substr(0, hash);
    }
    const std::size_t end = line.find_last_not_of(" \t\r,;") + 1;
    // A single mark may join two lines of one operand, or end &minus; or \;.
    const bool hasEmptyCells =
        std::ranges::count_if(line.substr(end), [](char each) { return each == ',' || each == ';'; }) > 1;
    return trimmed(afterSpaces(end == 0 || hasEmptyCells ? line.substr(0, end) : line));
}

/// The first semicolon, or else the first tab that has no operator beside it.
std::size_t endOfOperand(std::string_view line, bool hasSemicolons) {
    if (hasSemicolons) {
        return std::min(findSign(line, ';', true), line.size());
    }
    for (std::size_t start = 0, tab = 0; (tab = findSign(line.substr(start), '\t', true)) != std::string_view::npos;) {
        const std::string_view before = trimmed(line.substr(0, start + tab));
        const std::string_view after = trimmed(line.substr(start + tab));
        const bool isSign = after.size() > 1 && isAmong(static_cast<char32_t>(after[0]), U"+-") && after[1] > ' ';
        const auto isOperator = [](std::string_view sign) { return sign.find_first_of("+-*/^=<>,") == 0; };
        if (before.empty() || (!isOperator(before.substr(before.size() - 1)) && (isSign || !isOperator(after)))) {
            return start + tab;
        }
        start += tab + 1;
    }
    return line.size();
}

} // namespace

bool ExerciseSheet::isColumnOfNumbers() const {
    return exercises.size() > 1 && std::ranges::all_of(exercises, [](const Exercise& each) {
               return tables::numeralOf(each.text).has_value();
           });
}

std::string ExerciseSheet::joined() const {
    std::string text;
    for (const Exercise& exercise : exercises) {
        text += (text.empty() ? "" : "\n") + exercise.text;
    }
    return text;
}

ExerciseSheet exercisesOf(std::string_view text) {
    ExerciseSheet sheet;
    for (std::size_t number = 1; !text.empty(); ++number) {
        std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        line = withoutTail(line);
        if (!line.empty()) {
            sheet.exercises.push_back({number, std::string(line)});
        }
    }
    if (dropLabels(sheet.exercises)) {
        sheet.note = Message("exercise-numbers", "The exercise numbers in front of the lines are left out.");
    }
    return sheet;
}

std::vector<std::string> operandsOf(std::string_view line) {
    std::vector<std::string> operands;
    const bool hasSemicolons = findSign(line, ';', true) != std::string_view::npos;
    if (line.ends_with(',') && !line.ends_with("\\,")) {
        line.remove_suffix(1);
    }
    for (line = trimmed(line); !line.empty();) {
        const std::size_t end = endOfOperand(line, hasSemicolons);
        operands.emplace_back(trimmed(line.substr(0, end)));
        line.remove_prefix(std::min(end + 1, line.size()));
    }
    return operands;
}

} // namespace polycalc
