#include "core/syntax/pasting/number_rows.h"

#include "core/base/letters.h"
#include "core/base/utf8.h"

#include <algorithm>

namespace polycalc::pasting {
namespace {

std::string joinedWith(std::string_view separator, const std::vector<std::string>& items) {
    std::string text;
    for (const std::string& item : items) {
        text.append(text.empty() ? "" : separator).append(item);
    }
    return text;
}

/// With a space after each sign, so that it is no row any more. Nothing unless all but the first have a sign.
std::optional<std::string> asSum(std::vector<std::string> numbers) {
    for (std::size_t index = 1; index < numbers.size(); ++index) {
        std::string_view digits = numbers[index];
        if (const char32_t sign = utf8::take(digits); isDigit(sign) || sign == '.') {
            return std::nullopt;
        }
        numbers[index].insert(numbers[index].size() - digits.size(), " ");
    }
    return joinedWith(" ", numbers);
}

} // namespace

void askAboutRowOfNumbers(const MappedText& source) {
    using enum Pattern::Place;
    // MATLAB puts a common factor above the row. Groups of three digits, and a mixed number, are one number.
    static const Pattern row(
        Whole,
        R"((?:(?&name) ?=\s*\n\s*)?(?!\d{1,3}(?:(?:,|(?&gap))\d{3})+\b(?![ ,]\d)|\d+ \d+/)((?&number) \*\s*\n\s*)?([({] *)?)"
        R"((?|((?&number)(?:(?:[,;]? ++|\t)(?&number)){2,}+))"
        R"(|((?&number)(?: *\r?\n *(?&number)){2,}+))"
        R"(|((?&number)(?:\t| {2,}+)(?&number)))"
        R"(|(-?\d++(?:\.\d++)?(?:,-?\d++(?:\.\d++)?){2,}+))(?(2) *[)}])(?=[\s;.]*\z))");
    static const Pattern spaced(Anywhere, "(?&number)");
    static const Pattern unspaced(Anywhere, "[^,]+");
    const std::string_view text = source.text();
    const auto match = row.find(text);
    if (!match) {
        return;
    }
    const std::string_view items = match->groups[3].of(text);
    const Pattern& number = items.find_first_of(" \t\n") == std::string_view::npos ? unspaced : spaced;
    std::vector<std::string> numbers;
    for (auto each = number.find(items); each; each = number.find(items, each->whole().end)) {
        numbers.emplace_back(each->whole().of(items));
    }
    const bool hasCommas = joinedWith("", numbers).find(',') != std::string::npos;
    const std::string scale = match->groups[1].isEmpty() ? "" : std::string(trimmed(match->groups[1].of(text))) + " ";
    const auto asList = [&] { return scale + "[" + joinedWith(hasCommas ? "; " : ", ", numbers) + "]"; };

    Error question{ErrorCode::Ambiguous,
                   Message("row-of-numbers", "This is a row of numbers. Are they the coefficients of a polynomial?"),
                   source.spanOf(match->whole()),
                   {asList()}};
    const auto sum = scale.empty() && items.find(", ") == std::string_view::npos ? asSum(numbers) : std::nullopt;
    std::ranges::reverse(numbers);
    question.fixes.push_back(asList());
    if (sum) {
        question.fixes.push_back(*sum);
    }
    throw Failure(std::move(question));
}

} // namespace polycalc::pasting
