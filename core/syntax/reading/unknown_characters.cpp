#include "core/syntax/reading/unknown_characters.h"

#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/reading/normalization.h"

#include <array>
#include <cstdio>

namespace polycalc::reading {
namespace {

std::optional<Message> whyNoPolynomial(char32_t code) {
    if (isAmong(code, U"<>≤≥≠")) {
        return Message("inequality", "An inequality (%1) is not a polynomial. Solve takes it.");
    }
    if (isAmong(code, U"|‖")) {
        return Message("absolute-value", "An absolute value (%1) is not a polynomial. Solve takes it.");
    }
    if (code == '!') {
        return Message("factorial", "A factorial (%1) is not a polynomial.");
    }
    if (code == '%') {
        return Message("percent", "A polynomial has no remainders or percentages (%1). Write 5% as 0.05.");
    }
    if (isAmong(code, U"∞∑∏⌊⌋⌈⌉°")) {
        return Message("foreign-symbol", "The symbol %1 has no place in a polynomial.");
    }
    return std::nullopt;
}

/// The character itself, or its number where it would not show.
std::string describe(char32_t code) {
    const bool shows = (code > ' ' && code < 0x7F) || (code > 0xA0 && code != 0xAD && code < 0x300) ||
                       (code >= 0x370 && code < 0x2000) || (code >= 0x2010 && code < 0x2028) ||
                       (code >= 0x2070 && code < 0xD800) || (code >= 0x1F000 && code < 0x20000);
    if (shows) {
        return utf8::encoded(code);
    }
    std::array<char, 16> number{};
    const int size = std::snprintf(number.data(), number.size(), "U+%04X", static_cast<unsigned>(code));
    return {number.data(), static_cast<std::size_t>(size)};
}

/// Puts the likely meaning in place of every character like this one.
template <typename Meaning>
Edits everywhere(Cursor cursor, Meaning meaningOf) {
    Edits edits;
    for (bool inName = false; cursor.peek() != mark::end; cursor.take()) {
        inName = cursor.peek() == mark::nameOpen || (inName && cursor.peek() != mark::nameClose);
        if (const std::optional<char> meaning = inName ? std::nullopt : meaningOf(cursor)) {
            edits.push_back({cursor.span(), {*meaning}});
        }
    }
    return edits;
}

std::optional<char> likelyOperator(const Cursor& cursor) {
    switch (cursor.peek()) {
    case U'≈':
        return '=';
    case ':':
        return '/';
    case 0xAD: // PDFs put a soft hyphen for a minus
        return '-';
    case '.':
        return isLetter(cursor.peek(1)) || cursor.peek(1) == '(' ? std::optional('*') : std::nullopt;
    default:
        return std::nullopt;
    }
}

} // namespace

void rejectUnknownCharacter(const Cursor& cursor, const Diagnostics& diagnostics) {
    const char32_t code = cursor.peek();
    const Span span = cursor.span();
    if (const auto why = whyNoPolynomial(code)) {
        fail(ErrorCode::NotPolynomial, why->with(diagnostics.quote(span)), span);
    }
    if (latinLookalikeOf(code)) {
        diagnostics.rejectSyntax(
            Message("cyrillic-letter", "This %1 is a Cyrillic letter that only looks Latin.").with(describe(code)),
            span, {everywhere(cursor, [](const Cursor& at) { return latinLookalikeOf(at.peek()); })});
    }
    if (code == '_' || code == mark::subscriptOpen) {
        diagnostics.rejectSyntax(Message("stray-subscript", "A subscript belongs right after a variable, as in x_1."),
                                 span);
    }
    if (code == utf8::replacement) {
        diagnostics.rejectSyntax(
            Message("damaged-character", "A character was damaged here on its way. Type it again."), span);
    }
    const Edits fix = likelyOperator(cursor) ? everywhere(cursor, likelyOperator) : Edits{{span, " "}};
    diagnostics.rejectSyntax(
        Message("unknown-character", "PolyCalc does not know what %1 means here.").with(describe(code)), span, {fix});
}

void checkDashes(Cursor cursor, Diagnostics& diagnostics) {
    const Cursor first = cursor;
    const bool isBar = cursor.peek(1) == '-' && cursor.peek(2) == '-';
    cursor.skip(isBar ? 3 : 1);
    const Span dashes = cursor.since(first);
    if (isBar && (isSpace(cursor.peek()) || cursor.peek() == '\n')) {
        diagnostics.rejectSyntax(Message("fraction-bar",
                                         "This looks like a fraction bar, but what is above and below it is not clear. "
                                         "Write the fraction as (x + 1)/(x - 1)."),
                                 dashes);
    }
    cursor.skipSpaces();
    if (cursor.take('\n')) {
        cursor.skipWhile([](char32_t code) { return isSpace(code) || code == '\n'; });
        if (cursor.take('-')) {
            const Span both = cursor.since(first);
            diagnostics.ambiguity(
                Message("repeated-sign", "Is the minus only repeated after the line break, or are there two?"), both,
                {{Interpretation::OneSign, {{both, "-"}}}, {Interpretation::BothSigns, {{both, "- -"}}}});
        }
    }
}

} // namespace polycalc::reading
