#include "core/syntax/reading/brackets.h"

#include "core/base/letters.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/reading/numbers.h"

#include <algorithm>
#include <array>
#include <ranges>

namespace polycalc::reading {
namespace {

struct Pair {
    char32_t opening;
    char32_t closing;
    std::string_view closingText;
};

constexpr auto pairs = std::to_array<Pair>({
    {'(', ')', ")"},
    {'[', ']', "]"},
    {'{', '}', "}"},
    {mark::superscriptOpen, mark::superscriptClose, "</sup>"},
    {mark::subscriptOpen, mark::subscriptClose, "</sub>"},
});

const Pair& pairOf(char32_t bracket) {
    const char32_t known = bracket == mark::raisedClose ? mark::superscriptClose : bracket;
    return *std::ranges::find_if(pairs,
                                 [known](const Pair& pair) { return pair.opening == known || pair.closing == known; });
}

void skipName(Cursor& cursor) {
    while (cursor.take() != mark::nameClose) {
    }
}

[[noreturn]] void rejectUnopened(const Character& closing, const Diagnostics& diagnostics) {
    std::vector<Edits> fixes{{{closing.span, ""}}};
    if (closing.code < 0x80) {
        fixes.push_back({insertion(0, utf8::encoded(pairOf(closing.code).opening))});
    }
    diagnostics.rejectSyntax(Message("unopened-bracket", "This %1 closes a bracket that was never opened.")
                                 .with(diagnostics.quote(closing.span)),
                             closing.span, fixes);
}

[[noreturn]] void rejectMismatch(const Character& opening, const Character& closing, const Diagnostics& diagnostics) {
    const std::string wanted(pairOf(opening.code).closingText);
    diagnostics.rejectSyntax(Message("mismatched-bracket", "The bracket %1 must be closed by %2.")
                                 .with(diagnostics.quote(opening.span))
                                 .with(wanted),
                             closing.span, {{{closing.span, wanted}}, {insertion(closing.span.start, wanted)}});
}

[[noreturn]] void rejectUnclosed(const std::vector<Character>& open, std::uint32_t end,
                                 const Diagnostics& diagnostics) {
    Edits closing;
    Edits removal;
    std::ranges::for_each(open | std::views::reverse, [&](const Character& bracket) {
        closing.push_back(insertion(end, pairOf(bracket.code).closingText));
        removal.push_back({bracket.span, ""});
    });
    const Span span = open.back().span;
    diagnostics.reject(
        {.code = ErrorCode::Syntax,
         .message = Message("unclosed-bracket", "This %1 is never closed.").with(diagnostics.quote(span)),
         .span = span,
         .unfinished = true},
        {closing, removal});
}

bool isBlank(char32_t code) {
    return isSpace(code) || code == '\n';
}

bool isSign(char32_t code) {
    return code == '+' || code == '-';
}

/// Beside another separator, commas between digits are decimal ones: [1,5; 2]. A thin space only parts thousands.
Separation separationWithCommas(Cursor cursor, Separation other) {
    bool hasComma = false;
    bool mayBeDecimal = other != Separation::None;
    for (char32_t previous = '['; cursor.peek() != ']'; previous = cursor.take()) {
        const bool isComma = cursor.peek() == ',';
        hasComma = hasComma || isComma;
        mayBeDecimal = mayBeDecimal && (!isComma || (isDigit(previous) && isDigit(cursor.peek(1)))) &&
                       (cursor.peek() != mark::thinSpace || other == Separation::Semicolons);
    }
    return hasComma && !mayBeDecimal ? Separation::Commas : other;
}

/// Whether the text goes on like "(3, [", the start of a list of terms.
bool startsTermList(Cursor cursor) {
    cursor.skipWhile(isBlank);
    if (!cursor.take('(')) {
        return false;
    }
    cursor.skipWhile([](char32_t code) { return !isAmong(code, U",[]") && code != mark::end; });
    const bool comma = cursor.take(',');
    cursor.skipWhile(isBlank);
    return comma && cursor.peek() == '[';
}

} // namespace

bool isOpening(char32_t code) {
    return code == '(' || code == '[' || code == '{' || code == mark::superscriptOpen || code == mark::subscriptOpen;
}

bool isClosing(char32_t code) {
    return code == ')' || code == ']' || code == '}' || code == mark::superscriptClose || code == mark::raisedClose ||
           code == mark::subscriptClose;
}

void requirePairedBrackets(const PlainText& text, const Diagnostics& diagnostics) {
    std::vector<Character> open;
    std::uint32_t endOfContent = 0;
    for (Cursor cursor(text); cursor.peek() != mark::end;) {
        const Character next{cursor.peek(), cursor.span()};
        cursor.take();
        if (!isBlank(next.code) && next.code != '.' && next.code != ';') {
            endOfContent = next.span.end;
        }
        if (next.code == mark::nameOpen) {
            skipName(cursor);
        } else if (isOpening(next.code)) {
            open.push_back(next);
            if (open.size() > limits::bracketDepth) {
                failPast(Limit::BracketDepth, next.span);
            }
        } else if (isClosing(next.code)) {
            if (open.empty()) {
                rejectUnopened(next, diagnostics);
            }
            if (pairOf(next.code).opening != open.back().code) {
                rejectMismatch(open.back(), next, diagnostics);
            }
            open.pop_back();
        }
    }
    if (!open.empty()) {
        rejectUnclosed(open, endOfContent, diagnostics);
    }
}

Separation separationOfList(Cursor cursor) {
    if (startsTermList(cursor)) {
        return Separation::Commas;
    }
    const Cursor start = cursor;
    bool semicolons = false;
    bool spacedNumbers = false;
    bool arithmetic = false;
    char32_t previous = '[';
    for (bool afterBlank = false; cursor.peek() != ']';) {
        const bool scientific = isDigit(previous) && !afterBlank && startsPowerOfTen(cursor);
        const char32_t code = cursor.take();
        if (isBlank(code)) {
            afterBlank = true;
            continue;
        }
        if ((isLetter(code) && !scientific) || code == '[' || code == mark::nameOpen) {
            return Separation::None;
        }
        const bool startsEntry = isDigit(code) || ((isSign(code) || code == '.') && !isBlank(cursor.peek()));
        spacedNumbers = spacedNumbers || (afterBlank && startsEntry && (isDigit(previous) || previous == '.'));
        arithmetic = arithmetic || (isSign(code) && isBlank(cursor.peek())) || code == '*' || code == '(';
        semicolons = semicolons || code == ';';
        previous = code;
        afterBlank = false;
    }
    const Separation other = spacedNumbers && !arithmetic ? Separation::Spaces : Separation::None;
    return previous == '[' ? Separation::Commas
                           : separationWithCommas(start, semicolons ? Separation::Semicolons : other);
}

Separation separationOfArguments(Cursor cursor) {
    for (int depth = 0; depth >= 0;) {
        const char32_t code = cursor.take();
        if (code == ';' && depth == 0) {
            return Separation::Semicolons;
        }
        if (code == mark::nameOpen) {
            skipName(cursor);
        }
        depth += static_cast<int>(isOpening(code)) - static_cast<int>(isClosing(code));
    }
    return Separation::Commas;
}

} // namespace polycalc::reading
