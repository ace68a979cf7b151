#include "core/syntax/headings.h"

#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/normalization.h"

#include <algorithm>
#include <array>

namespace polycalc {
namespace {

/// They count on from the letter i.
constexpr auto romanNumerals = std::to_array<std::string_view>({"ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"});

char32_t firstPlainOf(std::string_view text) {
    return text.empty() ? reading::mark::end : reading::normalizationOf(utf8::take(text)).plain[0];
}

bool isOperator(char32_t code) {
    return isAmong(code, U"+-*/^=");
}

bool endsInOperator(std::string_view line) {
    const std::uint32_t length = utf8::length(line);
    return isOperator(firstPlainOf(utf8::slice(line, {length - 1, length})));
}

/// A minus does if no space follows it.
bool startsExercise(std::string_view text) {
    const char32_t first = firstPlainOf(text);
    if (first == '-') {
        utf8::take(text);
        return afterSpaces(text) == text;
    }
    return first != reading::mark::end && first != ')' && !isOperator(first);
}

/// As in "2. x + 3. y", which is how Mathematica writes whole floats.
bool hasNumberWithFinalPoint(std::string_view line) {
    for (std::size_t at = line.find(". ", 1); at != std::string_view::npos; at = line.find(". ", at + 1)) {
        if (isDigits(line.substr(at - 1, 1))) {
            return true;
        }
    }
    return false;
}

/// In bytes; 0 where there is none, or where it is more likely a part of the formula.
std::size_t sizeOfNumbering(std::string_view text) {
    const std::optional<ExerciseNumber> number = exerciseNumberOf(text);
    if (!number) {
        return 0;
    }
    constexpr std::size_t lookAhead = 200;
    const std::string_view ahead = text.substr(number->size, lookAhead);
    const std::string_view rest = ahead.substr(0, ahead.find('\n'));
    const bool isUnknown = text.substr(text.starts_with('(') ? 1 : 0, 1).find_first_of("xyzXYZ") == 0;
    const bool isFactor = number->style.starts_with('(') && rest.size() == 3 && rest[0] == '(' && rest[2] == ')';
    const bool isFloat = number->style == "1." && !exerciseNumberOf(rest) && hasNumberWithFinalPoint(rest);
    return startsExercise(rest) && !isUnknown && !isFactor && !isFloat ? number->size : 0;
}

std::string_view afterHeadings(std::string_view text) {
    while (const std::size_t size = sizeOfNumbering(text)) {
        text.remove_prefix(size);
    }
    return text;
}

/// Each numbered line without its number, and with the lines that an operator joins to it.
std::vector<std::string> numberedExercisesOf(std::string_view text) {
    constexpr std::size_t most = 100;
    std::vector<std::string> exercises;
    std::string_view above; // the last line of an exercise that may go on
    while (!text.empty() && exercises.size() <= most) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        const std::string_view line = trimmed(afterSpaces(text.substr(0, end)));
        text.remove_prefix(std::min(end + 1, text.size()));
        if (sizeOfNumbering(line) > 0) {
            exercises.emplace_back(afterHeadings(line));
            above = line;
        } else if (!above.empty() && (isOperator(firstPlainOf(line)) || endsInOperator(above))) {
            exercises.back().append(" ").append(line);
            above = line;
        } else {
            above = {};
        }
    }
    exercises.resize(std::min(exercises.size(), most));
    return exercises;
}

/// The text with its "2." or "(a)" plainly a part of the formula.
std::optional<std::string> withNumberInFormula(std::string_view text, const ExerciseNumber& number) {
    const std::string rest(text.substr(number.size));
    const char32_t next = firstPlainOf(rest);
    const std::string sign = next == '-' ? "" : "*";
    if (number.style == "1.") {
        return std::string(text.substr(0, text.find('.'))) + (isDigit(next) ? "." : sign) + rest;
    }
    return number.style.starts_with('(') ? std::optional(std::string(text.substr(0, text.find(')') + 1)) + sign + rest)
                                         : std::nullopt;
}

} // namespace

std::string_view afterSpaces(std::string_view text) {
    while (reading::isSpace(firstPlainOf(text))) {
        utf8::take(text);
    }
    return text;
}

std::optional<ExerciseNumber> exerciseNumberOf(std::string_view line) {
    constexpr std::size_t maxDigits = 6;
    const std::string_view head = line.substr(0, maxDigits + 3);
    const std::size_t start = line.starts_with('(') ? 1 : 0;
    const std::size_t end = std::min(head.find_first_of(".)"), head.size());
    const std::string_view name = head.substr(start, end - start);
    ExerciseNumber number{std::string(line.substr(0, start)), 0, 0};
    if (isDigits(name) && name.size() <= maxDigits) {
        number.style += '1';
        number.count = std::stoi(std::string(name));
    } else if (name.size() == 1 && isAsciiLetter(static_cast<char32_t>(name[0]))) {
        number.style += name[0] >= 'a' ? 'a' : 'A';
        number.count = static_cast<unsigned char>(name[0]);
    } else if (const auto* roman = std::ranges::find(romanNumerals, name); roman != romanNumerals.end()) {
        number.style += 'a';
        number.count = 'j' + static_cast<int>(roman - romanNumerals.begin());
    } else {
        return std::nullopt;
    }
    for (const std::string_view closing : {".)", ".", ")"}) {
        const std::string_view rest = line.substr(std::min(end + closing.size(), line.size()));
        if (line.substr(end).starts_with(closing) && (start == 0 || closing == ")") &&
            afterSpaces(rest).size() < rest.size()) {
            number.style += closing;
            number.size = line.size() - afterSpaces(rest).size();
            return number;
        }
    }
    return std::nullopt;
}

std::optional<Error> questionAboutHeading(std::string_view text) {
    const std::string_view body = afterSpaces(trimmed(text));
    const std::string_view rest = afterHeadings(body);
    const std::string_view heading = trimmed(body.substr(0, body.size() - rest.size()));
    std::vector<std::string> exercises;
    if (body.find('\n') != std::string_view::npos) {
        exercises = numberedExercisesOf(body);
    }
    if (heading.empty() && exercises.size() < 2) {
        return std::nullopt;
    }
    const std::uint32_t start = utf8::length(text.substr(0, static_cast<std::size_t>(body.data() - text.data())));
    if (exercises.size() >= 2) {
        const std::uint32_t end = start + utf8::length(body.substr(0, body.find('\n')));
        return Error{ErrorCode::Ambiguous,
                     Message("several-exercises", "These are several exercises. Which one do you want?"),
                     Span{end, end + 1}, std::move(exercises)};
    }
    Error question{ErrorCode::Syntax,
                   Message("heading", "“%1” looks like a heading, not a part of the formula. Leave it out?"),
                   Span{start, start + utf8::length(heading)},
                   {std::string(rest)}};
    if (const auto number = exerciseNumberOf(body); number && number->size == body.size() - rest.size()) {
        if (const auto other = withNumberInFormula(body, *number)) {
            question.code = ErrorCode::Ambiguous;
            question.message =
                Message("number-or-formula", "Is “%1” the number of the exercise, or a part of the formula?");
            question.fixes.push_back(*other);
        }
    }
    question.message = question.message.with(utf8::shortened(heading));
    return question;
}

} // namespace polycalc
