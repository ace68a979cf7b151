#include "core/syntax/reading/words.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/reading/brackets.h"
#include "core/syntax/reading/unknown_words.h"
#include "core/syntax/vocabulary.h"

namespace polycalc::reading {
namespace {

Token& append(Tokens& tokens, TokenKind kind, Span span, std::string_view text) {
    Token& token = tokens.add(kind, span);
    tokens.setText(token, text);
    return token;
}

void appendLetter(Tokens& tokens, char32_t letter, Span span) {
    append(tokens, TokenKind::Variable, span, utf8::encoded(letter)).isBareLetter = true;
}

void appendEachLetter(Cursor& cursor, std::size_t count, Tokens& tokens) {
    for (; count > 0; --count) {
        const Span span = cursor.span();
        appendLetter(tokens, cursor.take(), span);
    }
}

/// Takes a call's name, which may be two words, if a bracket follows it.
bool takeCall(Cursor& cursor, Tokens& tokens) {
    Cursor end = cursor;
    std::string word = end.takeWhile(isAsciiLetter);
    for (int words = 1; words <= 2; ++words) {
        Cursor bracket = end;
        bracket.skipSpaces();
        if (bracket.peek() == '(' || bracket.peek() == '[') {
            const auto call = vocabulary::callNamed(lowerCased(word));
            if (call && call->yieldsToName && tokens.names->find(word) != nullptr) {
                return false;
            }
            if (call) {
                append(tokens, TokenKind::Call, end.since(cursor), call->word);
                cursor = end;
            }
            return call.has_value();
        }
        if (!end.take('-') && !end.take('_')) {
            break;
        }
        word += end.takeWhile(isAsciiLetter);
    }
    return false;
}

bool takeGreekName(Cursor& cursor, const Cursor& end, std::string_view run, Tokens& tokens, Diagnostics& diagnostics) {
    const auto letter = vocabulary::greekLetterNamed(run);
    if (!letter) {
        return false;
    }
    if (run.size() == 2 && run != "pi") {
        diagnostics.note(
            Message("greek-name", "%1 is read as the Greek letter %2. Put * between the letters for a product.")
                .with(run)
                .with(utf8::encoded(*letter)));
    }
    appendLetter(tokens, *letter, end.since(cursor));
    cursor = end;
    return true;
}

/// For a function such as "sin" inside a run of letters, which may have been meant as a name.
[[noreturn]] void rejectFunction(std::string_view function, std::string_view run, Span span,
                                 const Diagnostics& diagnostics) {
    std::vector<Edits> fixes;
    if (run.size() > function.size()) {
        fixes.push_back({insertion(span.start, "\""), insertion(span.end, "\"")});
    }
    diagnostics.reject(
        {.code = ErrorCode::NotPolynomial,
         .message = Message("function", "%1 is a function that a polynomial cannot contain.").with(function),
         .span = span},
        fixes);
}

/// Whether a bracket follows that holds π and no other letter.
bool startsAngle(Cursor cursor) {
    cursor.skipSpaces();
    bool hasPi = false;
    int depth = 0;
    do {
        const char32_t code = cursor.take();
        const bool isPi = code == U'π' || (code == 'p' && cursor.take('i'));
        depth += static_cast<int>(isOpening(code)) - static_cast<int>(isClosing(code));
        if (code == mark::end || (isLetter(code) && !isPi) || (isPi && depth == 0)) {
            return false;
        }
        hasPi = hasPi || isPi;
    } while (depth > 0);
    return hasPi;
}

std::string takeBracedSubscript(Cursor& cursor, char32_t closing, const Cursor& start, const Diagnostics& diagnostics) {
    std::string subscript;
    for (char32_t code = cursor.take(); code != closing; code = cursor.take()) {
        const bool partsDigits = isSpace(code) && isDigit(cursor.peek()) && !subscript.empty();
        if (isLetter(code) || isDigit(code)) {
            utf8::append(subscript, code);
        } else if (partsDigits || (!isSpace(code) && code != mark::nameOpen && code != mark::nameClose)) {
            diagnostics.rejectSyntax(Message("complex-subscript", "A subscript can hold only letters and digits."),
                                     cursor.since(start));
        }
    }
    return subscript;
}

std::string takeLetterSubscript(Cursor& cursor, Diagnostics& diagnostics) {
    const Cursor start = cursor;
    Cursor end = cursor;
    const std::string run = end.takeWhile(isAsciiLetter);
    if (const auto greek = vocabulary::greekLetterNamed(run)) {
        cursor = end;
        return utf8::encoded(*greek);
    }
    const char32_t first = cursor.take();
    if (run.size() > 1) {
        const Span span = end.since(start);
        diagnostics.ambiguity(
            Message("long-subscript", "Is all of %1 the subscript, or only its first letter?"), span,
            {{Interpretation::WholeSubscript, {insertion(span.start, "{"), insertion(span.end, "}")}},
             {Interpretation::FirstSubscript, {insertion(span.start, "{"), insertion(start.span().end, "}")}}});
        cursor = end;
    }
    return utf8::encoded(first);
}

} // namespace

void takeLetters(Cursor& cursor, bool runIsName, Tokens& tokens, Diagnostics& diagnostics) {
    if (!isAsciiLetter(cursor.peek()) || !isAsciiLetter(cursor.peek(1))) {
        appendEachLetter(cursor, 1, tokens);
        return;
    }
    Cursor end = cursor;
    const std::string run = end.takeWhile(isAsciiLetter);
    const Span span = end.since(cursor);
    if (takeGreekName(cursor, end, run, tokens, diagnostics) || takeCall(cursor, tokens)) {
        return;
    }
    if (runIsName || tokens.names->find(run) != nullptr) {
        append(tokens, TokenKind::Variable, span, run);
        cursor = end;
        return;
    }
    rejectWords(cursor, tokens, diagnostics);
    // A capital starts a sentence or a Mathematica function; LN and the like are products.
    const std::string word = run.size() > 2 || run == "Ln" ? lowerCased(run) : run;
    const std::string_view function = vocabulary::functionWithin(word);
    if (const auto index = vocabulary::rootNamed(function)) {
        appendEachLetter(cursor, static_cast<std::size_t>(function.data() - word.data()), tokens);
        const Cursor root = cursor;
        cursor.skip(std::ssize(function));
        append(tokens, TokenKind::Root, cursor.since(root), std::to_string(*index));
        return;
    }
    if ((function == "cos" || function == "sin" || function == "sen") && word.ends_with(function) && startsAngle(end)) {
        appendEachLetter(cursor, word.size() - function.size(), tokens);
        append(tokens, function == "cos" ? TokenKind::Cosine : TokenKind::Sine, end.since(cursor), {});
        cursor = end;
        return;
    }
    if (word == "mod" || word == "modulo") {
        end.skipSpaces();
        diagnostics.reject(
            {.code = ErrorCode::NotPolynomial,
             .message = Message("misplaced-mod", "mod takes a prime, and stands at the very end, as in x^2 + 1 mod 7."),
             .span = span,
             .unfinished = end.peek() == mark::end});
    }
    if (!function.empty()) {
        rejectFunction(function, run, span, diagnostics);
    }
    if (run.size() >= 4 || vocabulary::spellsWord(run)) {
        diagnostics.note(Message("long-run", "%1 is read as a product of letters. For one name, write \"%1\"."), span);
    }
    appendEachLetter(cursor, run.size(), tokens);
}

void takeName(Cursor& cursor, Tokens& tokens, Diagnostics& diagnostics) {
    const Span span = cursor.span();
    cursor.take();
    std::string name;
    for (char32_t code = cursor.take(); code != mark::nameClose; code = cursor.take()) {
        const bool control =
            code < ' ' || (code >= 0x7F && code < 0xA0) || (code >= utf8::replacement && code <= 0xFFFF);
        if (control || code == '"') {
            diagnostics.rejectSyntax(
                Message("unfit-name", "A name cannot hold a line break, a control character or a \"."), span);
        }
        utf8::append(name, code);
    }
    if (name.empty() || name == "." || isDigits(name)) {
        diagnostics.rejectSyntax(Message("empty-name", "Quotation marks make a name, and a name needs a letter."), span,
                                 {{{span, name}}});
    }
    if (name.find_first_of("+-*/^=") != std::string::npos || isDigit(static_cast<char32_t>(name.front()))) {
        diagnostics.note(
            Message("quoted-formula", "%1 is read as one name. To calculate with it, drop the quotation marks."), span);
    }
    append(tokens, TokenKind::Variable, span, name);
}

std::string takeSubscript(Cursor& cursor, Diagnostics& diagnostics) {
    const Cursor start = cursor;
    std::string subscript;
    if (cursor.take() == mark::subscriptOpen) {
        subscript = takeBracedSubscript(cursor, mark::subscriptClose, start, diagnostics);
    } else if (cursor.skipSpaces(); cursor.take('{')) {
        subscript = takeBracedSubscript(cursor, '}', start, diagnostics);
    } else if (cursor.take('(')) {
        subscript = takeBracedSubscript(cursor, ')', start, diagnostics);
    } else if (cursor.take(mark::nameOpen)) {
        subscript = takeBracedSubscript(cursor, mark::nameClose, start, diagnostics);
    } else if (isLetter(cursor.peek())) {
        subscript = takeLetterSubscript(cursor, diagnostics);
    } else {
        subscript = cursor.takeWhile(isDigit);
    }
    if (subscript.empty()) {
        diagnostics.reject({.code = ErrorCode::Syntax,
                            .message = Message("empty-subscript", "A subscript needs a number or a letter, as in x_1."),
                            .span = start.span(),
                            .unfinished = cursor.peek() == mark::end});
    }
    return subscript;
}

} // namespace polycalc::reading
