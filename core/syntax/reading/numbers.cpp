#include "core/syntax/reading/numbers.h"

#include "core/base/letters.h"

#include <algorithm>

namespace polycalc::reading {
namespace {

bool threeDigitsFollowMark(const Cursor& cursor) {
    return isDigit(cursor.peek(1)) && isDigit(cursor.peek(2)) && isDigit(cursor.peek(3)) && !isDigit(cursor.peek(4));
}

bool isFirstGroup(std::string_view digits) {
    return !digits.empty() && digits.size() <= 3 && digits.front() != '0';
}

struct Separator {
    char32_t mark;
    Span span;
    bool beforeThreeDigits;
    std::size_t digitsBefore;
};

/// Whether the first `count` separators are all the same mark, and part the digits into thousands.
bool groupThousands(const std::vector<Separator>& separators, std::size_t count, std::string_view digits) {
    return isFirstGroup(digits.substr(0, separators.front().digitsBefore)) &&
           std::all_of(
               separators.begin(), separators.begin() + static_cast<std::ptrdiff_t>(count),
               [&](const Separator& each) { return each.beforeThreeDigits && each.mark == separators[0].mark; });
}

void remarkOnLoneSeparator(const Separator& separator, std::string_view whole, Span span, const NumberRules& rules,
                           Diagnostics& diagnostics) {
    if (!separator.beforeThreeDigits || whole.empty() || whole == "0") {
        return;
    }
    if (separator.mark == ',') {
        diagnostics.ambiguity(Message("comma-in-number", "Does the comma in %1 mark thousands, or decimals?"), span,
                              {{Interpretation::Thousands, {{separator.span, ""}}},
                               {Interpretation::DecimalComma, {{separator.span, "."}}}});
    } else if (rules.localeGroupsWithDots && isFirstGroup(whole)) {
        diagnostics.note(
            Message("dot-is-decimal", "The dot in %1 is read as a decimal point, not as a mark for thousands."), span);
    }
}

/// Decides which separator, if any, is the decimal mark, and puts a point in its place.
void placePoint(std::string& digits, const std::vector<Separator>& separators, Span span, const NumberRules& rules,
                Diagnostics& diagnostics) {
    const Separator& last = separators.back();
    const std::size_t count = separators.size();
    const bool grouped = separators.front().mark == mark::thinSpace;
    if (grouped) {
        diagnostics.note(Message("spaced-digits", "%1 is read as one number."), span);
    }
    if ((count > 1 || grouped) && groupThousands(separators, count, digits)) {
        return;
    }
    if (count == 1) {
        remarkOnLoneSeparator(last, std::string_view(digits).substr(0, last.digitsBefore), span, rules, diagnostics);
    } else if (last.mark == separators.front().mark || !groupThousands(separators, count - 1, digits)) {
        diagnostics.rejectSyntax(Message("malformed-number", "The dots and commas in %1 do not make a number.")
                                     .with(diagnostics.quote(span)),
                                 span);
    }
    digits.insert(last.digitsBefore, last.digitsBefore == 0 ? "0." : ".");
}

} // namespace

bool startsNumber(const Cursor& cursor) {
    return isDigit(cursor.peek()) || (cursor.peek() == '.' && isDigit(cursor.peek(1)));
}

bool startsPowerOfTen(const Cursor& cursor) {
    const bool hasSign = cursor.peek(1) == '-' || cursor.peek(1) == '+';
    return (cursor.peek() == 'e' || cursor.peek() == 'E') && isDigit(cursor.peek(hasSign ? 2 : 1));
}

std::string takeNumber(Cursor& cursor, const NumberRules& rules, Diagnostics& diagnostics) {
    const Cursor start = cursor;
    std::string digits = cursor.takeWhile(isDigit);
    std::vector<Separator> separators;
    while (isDigit(cursor.peek(1))) {
        const char32_t next = cursor.peek();
        const bool groups = next == mark::thinSpace && rules.spacesGroup && threeDigitsFollowMark(cursor) &&
                            (separators.empty() ? isFirstGroup(digits) : separators.back().mark == next);
        if (next != '.' && (next != ',' || rules.commaSeparates) && !groups) {
            break;
        }
        separators.push_back({next, cursor.span(), threeDigitsFollowMark(cursor), digits.size()});
        cursor.take();
        digits += cursor.takeWhile(isDigit);
    }
    if (!separators.empty()) {
        placePoint(digits, separators, cursor.since(start), rules, diagnostics);
    } else if (cursor.peek(1) != '.') {
        cursor.take('.'); // as in 5.x
    }
    // PARI/GP writes 2.5 E-7, and Mathematica 2.5*^-7.
    Cursor spaced = cursor;
    if (!separators.empty() && spaced.take(' ') && (spaced.peek() == 'E' || !isDigit(spaced.peek(1))) &&
        startsPowerOfTen(spaced)) {
        cursor = spaced;
    }
    const bool isStarred =
        cursor.peek() == '*' && cursor.peek(1) == '^' && isDigit(cursor.peek(cursor.peek(2) == '-' ? 3 : 2));
    cursor.skip(isStarred ? 1 : 0);
    if (isStarred || startsPowerOfTen(cursor)) {
        digits += cursor.peek(1) == '-' ? "e-" : "e";
        cursor.skip(isDigit(cursor.peek(1)) ? 1 : 2);
        digits += cursor.takeWhile(isDigit);
        diagnostics.note(Message("e-notation", "%1 is read as a number times a power of ten."), cursor.since(start));
    }
    return digits;
}

} // namespace polycalc::reading
