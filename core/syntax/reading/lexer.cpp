#include "core/syntax/reading/lexer.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/reading/brackets.h"
#include "core/syntax/reading/numbers.h"
#include "core/syntax/reading/unknown_characters.h"
#include "core/syntax/reading/words.h"
#include "core/syntax/reserved_names.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>
#include <array>

namespace polycalc::reading {
namespace {

struct Symbol {
    char32_t code;
    TokenKind kind;
    std::string_view text{};
};

constexpr auto symbols = std::to_array<Symbol>({
    {'+', TokenKind::Plus},
    {'*', TokenKind::Times},
    {'-', TokenKind::Minus},
    {'/', TokenKind::Divide},
    {'=', TokenKind::Equals},
    {'\'', TokenKind::Prime, "'"},
    {U'∫', TokenKind::Integral, "∫"},
    {U'∂', TokenKind::Variable, "∂"},
    {mark::vulgarFraction, TokenKind::VulgarFraction},
    {U'√', TokenKind::Root, "2"},
    {U'∛', TokenKind::Root, "3"},
    {U'∜', TokenKind::Root, "4"},
});

class Lexer {
public:
    Lexer(const PlainText& text, const ReadOptions& options, Diagnostics& diagnostics)
        : m_cursor(text), m_isLatex(text.isLatex), m_localeGroupsWithDots(options.localeGroupsWithDots),
          m_diagnostics(diagnostics) {
        m_tokens.names = &options.names;
        m_levels.back().takesStatements = options.takesStatements;
        m_tokens.list.reserve(text.characters.size());
    }

    Tokens run() {
        while (true) {
            const bool afterSpace = skipSpaces();
            if (m_cursor.peek() == mark::end) {
                requireClosedBars();
                m_tokens.add(TokenKind::End, m_cursor.span());
                return std::move(m_tokens);
            }
            if (afterSpace && m_levels.back().separation == Separation::Spaces && lastIsNumber() &&
                m_cursor.peek() != '/' && m_cursor.peek() != ']') {
                m_tokens.add(TokenKind::Comma, m_cursor.since(m_cursor));
            }
            const std::size_t first = m_tokens.list.size();
            takeNext(afterSpace);
            if (first < m_tokens.list.size()) {
                m_tokens.list[first].afterSpace = afterSpace;
            }
        }
    }

private:
    struct Level {
        Separation separation = Separation::None;
        bool inList = false;
        bool holdsPoints = false;
        std::size_t opening = 0; ///< the position of its opening token
        /// LaTeX lets \frac12 go without braces, so digits come singly while arguments are owed.
        int pendingArguments = 0;
        bool takesStatements = false;
        bool isBar = false;
    };

    /// Inside brackets, a line break is a space.
    bool skipSpaces() {
        bool skipped = false;
        for (; isSpace(m_cursor.peek()) || (m_cursor.peek() == '\n' && m_levels.size() > 1); skipped = true) {
            m_cursor.take();
        }
        return skipped;
    }

    Token& takeAs(TokenKind kind) {
        const Span span = m_cursor.span();
        m_cursor.take();
        return m_tokens.add(kind, span);
    }

    bool lastIs(TokenKind kind, std::size_t back = 1) const {
        return m_tokens.list.size() >= back && m_tokens.list[m_tokens.list.size() - back].is(kind);
    }

    bool lastIsNumber() const { return !m_tokens.list.empty() && m_tokens.list.back().isNumeral(); }

    /// Whether the last `skipped` tokens come right after a caret, or a caret and a sign.
    bool followsCaret(std::size_t skipped) const {
        return lastIs(TokenKind::Caret, skipped + 1) ||
               (lastIs(TokenKind::Minus, skipped + 1) && lastIs(TokenKind::Caret, skipped + 2));
    }

    void takeNext(bool afterSpace) {
        const char32_t code = m_cursor.peek();
        int& owed = m_levels.back().pendingArguments;
        const bool isArgument = owed > 0;
        owed = std::max(owed - 1, 0);
        if (m_levels.back().takesStatements && takeOfStatement(afterSpace)) {
            return;
        }
        if (isArgument && isDigit(code)) {
            m_tokens.setText(takeAs(TokenKind::Number), std::string(1, static_cast<char>(code)));
        } else if (startsNumber(m_cursor)) {
            takeNumberToken();
        } else if (isLetter(code)) {
            takeLetters(m_cursor, m_levels.back().inList, m_tokens, m_diagnostics);
        } else if (code == mark::nameOpen) {
            takeName(m_cursor, m_tokens, m_diagnostics);
        } else if ((code == '_' || code == mark::subscriptOpen) && lastIs(TokenKind::Integral)) {
            m_tokens.add(TokenKind::Lower, m_cursor.span());
            m_cursor.take('_');
        } else if (code == '_' || (code == mark::subscriptOpen && !lastIs(TokenKind::Lower))) {
            attachSubscript();
        } else if (code == '^') {
            takeCaret(afterSpace);
        } else if (isOpening(code)) {
            open();
        } else if (isClosing(code)) {
            close();
        } else if (code == mark::fraction) {
            takeAs(TokenKind::Fraction);
            owed = 2;
        } else {
            takeSymbol(code);
        }
    }

    /// What only a statement can hold. False if the text goes on with something else.
    bool takeOfStatement(bool afterSpace) {
        const char32_t code = m_cursor.peek();
        if (takeConnective(afterSpace)) {
            return true;
        }
        if (isAmong(code, U"<≤>≥≠")) {
            m_tokens.setText(takeAs(TokenKind::Inequality), utf8::encoded(code));
        } else if (code == '|') {
            takeBar();
        } else if (code == ';' && !endsLine()) {
            takeAs(TokenKind::Comma);
        } else if (Cursor end = m_cursor; lowerCased(end.takeWhile(isAsciiLetter)) == "abs" && isOpening(end.peek())) {
            m_tokens.add(TokenKind::Absolute, end.since(m_cursor));
            m_cursor = end;
        } else {
            return false;
        }
        return true;
    }

    /// A word needs a space after it, and one before it unless a number ends there. In LaTeX it is a \text.
    bool takeConnective(bool afterSpace) {
        Cursor end = m_cursor;
        const bool isText = m_isLatex && end.take(mark::nameOpen);
        std::string word = lowerCased(end.takeWhile(isAsciiLetter));
        const bool standsApart =
            isText ? end.take(mark::nameClose)
                   : (afterSpace || lastIsNumber() || lastIs(TokenKind::LineBreak)) && isAmong(end.peek(), U" \n");
        if (word.empty() && !isText && isAmong(end.peek(), U"∧∨")) {
            word = end.take() == U'∧' ? "and" : "or";
        } else if (word.empty() && afterSpace && !m_levels.back().isBar && end.take('|') && end.take('|') &&
                   isSpace(end.peek())) {
            word = "or";
        } else if (!standsApart) {
            return false;
        }
        const bool followsStatement = lastIs(TokenKind::Comma) || lastIs(TokenKind::LineBreak) || lastEndsOperand();
        if (!followsStatement || !isListed(word, " and or ou ")) {
            return false;
        }
        if (lastIs(TokenKind::Comma)) {
            m_tokens.list.pop_back();
        }
        m_tokens.add(word == "and" ? TokenKind::And : TokenKind::Or, end.since(m_cursor));
        m_cursor = end;
        return true;
    }

    bool lastEndsOperand() const { return !m_tokens.list.empty() && m_tokens.list.back().endsOperand(); }

    /// A bar closes where it can. That leaves two readings only for a text such as |a|b|c|.
    void takeBar() {
        const Span span = m_cursor.span();
        if (m_levels.back().isBar && lastEndsOperand()) {
            m_lastClosed = m_levels.back().opening;
            m_levels.pop_back();
            takeAs(TokenKind::Close);
            const char32_t next = m_cursor.peek();
            m_barBeforeFactor = isLetter(next) || isDigit(next) || isOpening(next) ? std::optional(span) : std::nullopt;
            return;
        }
        if (m_barBeforeFactor && lastEndsOperand()) {
            m_diagnostics.ambiguity(
                Message("bar-opens-or-closes", "Does this %1 close an absolute value, or open another?"),
                *m_barBeforeFactor,
                {{Interpretation::ClosingBar, {insertion(m_barBeforeFactor->end, "*")}},
                 {Interpretation::OpeningBar, {insertion(m_barBeforeFactor->start, "*")}}});
        }
        if (m_levels.size() > limits::bracketDepth) {
            failPast(Limit::BracketDepth, span);
        }
        m_tokens.add(TokenKind::Absolute, span);
        m_levels.push_back({.opening = m_tokens.list.size(), .takesStatements = true, .isBar = true});
        takeAs(TokenKind::Open);
    }

    void requireClosedBars() const {
        if (const Level& level = m_levels.back(); level.isBar) {
            m_diagnostics.reject({.code = ErrorCode::Syntax,
                                  .message = Message("unclosed-bracket", "This %1 is never closed.").with("|"),
                                  .span = m_tokens.list[level.opening].span,
                                  .unfinished = m_cursor.peek() == mark::end});
        }
    }

    void takeSymbol(char32_t code) {
        if (code == '-') {
            checkDashes(m_cursor, m_diagnostics);
        }
        if (const auto* symbol = std::ranges::find(symbols, code, &Symbol::code); symbol != symbols.end()) {
            m_tokens.setText(takeAs(symbol->kind), symbol->text);
        } else if (code == U'±' || code == U'∓') {
            const Span span = takeAs(TokenKind::Plus).span;
            m_diagnostics.ambiguity(Message("plus-minus", "%1 stands for two calculations. Which one do you want?"),
                                    span,
                                    {{Interpretation::UpperSign, {{span, code == U'±' ? "+" : "-"}}},
                                     {Interpretation::LowerSign, {{span, code == U'±' ? "-" : "+"}}}});
        } else if (code == '\n') {
            takeAs(TokenKind::LineBreak);
        } else if ((code == '.' || code == ';') && endsLine()) {
            m_cursor.take();
        } else if (code == ',' || (code == ';' && m_levels.back().separation == Separation::Semicolons)) {
            takeAs(TokenKind::Comma);
        } else {
            rejectUnknownCharacter(m_cursor, m_diagnostics);
        }
    }

    /// Whether only spaces and closing braces follow, as in {\displaystyle x + 1.}
    bool endsLine() const {
        Cursor ahead = m_cursor;
        ahead.take();
        ahead.skipWhile([](char32_t code) { return isSpace(code) || code == '}'; });
        return ahead.peek() == mark::end || (ahead.peek() == '\n' && m_levels.size() == 1);
    }

    void takeNumberToken() {
        const Cursor start = m_cursor;
        const Level& level = m_levels.back();
        const bool isExponent = followsCaret(0);
        const NumberRules rules{.commaSeparates = level.separation == Separation::Commas,
                                .spacesGroup = !isExponent && level.separation != Separation::Spaces,
                                .localeGroupsWithDots = m_localeGroupsWithDots};
        const std::string number = takeNumber(m_cursor, rules, m_diagnostics);
        const bool scientific = number.find('e') != std::string::npos;
        m_tokens.setText(m_tokens.add(scientific ? TokenKind::Scientific : TokenKind::Number, m_cursor.since(start)),
                         number);
        if (isExponent && m_isLatex && number.size() > 1) {
            m_diagnostics.note(Message("latex-exponent",
                                       "All of %1 is read as the exponent, though LaTeX would raise only "
                                       "its first digit."),
                               m_cursor.since(start));
        }
    }

    void takeCaret(bool afterSpace) {
        const bool closesMarkdown = !afterSpace && lastIs(TokenKind::Number) && followsCaret(1) &&
                                    !isDigit(m_cursor.peek(1)) && !isOpening(m_cursor.peek(1));
        if (closesMarkdown) {
            m_diagnostics.note(
                Message("markdown-power", "A second ^ is read as the end of an exponent, as in Markdown."));
            m_tokens.list.back().span.end = m_cursor.span().end;
            m_cursor.take();
        } else {
            takeAs(TokenKind::Caret);
        }
    }

    bool followsNameWithSeveralParameters() const {
        std::size_t back = 1;
        while (lastIs(TokenKind::Prime, back)) {
            ++back;
        }
        const Names::Entry* entry =
            lastIs(TokenKind::Variable, back)
                ? m_tokens.names->find(m_tokens.textOf(m_tokens.list[m_tokens.list.size() - back]))
                : nullptr;
        return entry != nullptr && (entry->isStandIn || entry->parameters.size() > 1);
    }

    void open() {
        const char32_t code = m_cursor.peek();
        const bool afterCall = lastIs(TokenKind::Call);
        const auto call = afterCall ? vocabulary::callNamed(m_tokens.textOf(m_tokens.list.back())) : std::nullopt;
        const Level outer = m_levels.back();
        const bool takesSeveral = code == '(' && followsNameWithSeveralParameters();
        Level level{.inList = outer.inList,
                    .opening = m_tokens.list.size(),
                    .takesStatements = call ? call->takesStatements : outer.takesStatements};
        Token& token = takeAs(code == mark::superscriptOpen ? TokenKind::SuperscriptOpen : TokenKind::Open);
        if (code == '[' && lastIs(TokenKind::Root, 2) && m_isLatex) {
            token.kind = TokenKind::RootIndexOpen;
        } else if (call) {
            level.separation = call->takesSeveral ? separationOfArguments(m_cursor) : Separation::None;
            level.holdsPoints = call->takesPoints;
        } else if (takesSeveral) {
            level.separation = separationOfArguments(m_cursor);
        } else if (outer.inList || outer.holdsPoints) {
            level.separation = outer.separation;
        } else if (code == '[') {
            level.separation = separationOfList(m_cursor);
            level.inList = level.separation != Separation::None;
        }
        if (code == '[' && level.inList) {
            token.kind = TokenKind::ListOpen;
        } else if (code == '[' || code == '{') {
            m_tokens.setText(token, code == '[' ? "[" : "{");
        }
        m_levels.push_back(level);
    }

    void close() {
        requireClosedBars();
        const bool raised = m_cursor.peek() == mark::raisedClose;
        m_lastClosed = m_levels.back().opening;
        m_levels.pop_back();
        takeAs(TokenKind::Close);
        if (raised && isDigit(m_cursor.peek()) && lastIs(TokenKind::Number, 2)) {
            joinDeadKeyDigits();
        }
    }

    void joinDeadKeyDigits() {
        Token& exponent = m_tokens.list[m_tokens.list.size() - 2];
        const Cursor start = m_cursor;
        m_tokens.setText(exponent, std::string(m_tokens.textOf(exponent)) + m_cursor.takeWhile(isDigit));
        exponent.span.end = m_cursor.since(start).end;
        m_tokens.list.back().span = {exponent.span.end, exponent.span.end};
        m_diagnostics.note(Message("dead-key", "%1 is read as one exponent."), exponent.span);
    }

    /// The variable that a subscript belongs to. It may have its exponent or braces already: x^2_1, {x}_1.
    Token* subscriptOwner() {
        auto& list = m_tokens.list;
        std::size_t after = list.size();
        if (lastIs(TokenKind::Close) && lastIs(TokenKind::Variable, 2) && lastIs(TokenKind::Open, 3) &&
            !followsCaret(3)) {
            after -= 1;
        } else if (lastIs(TokenKind::Close) && list[m_lastClosed].is(TokenKind::SuperscriptOpen)) {
            after = m_lastClosed;
        } else if (lastIs(TokenKind::Close) && followsCaret(list.size() - m_lastClosed)) {
            after = m_lastClosed - 1;
        } else if (lastIs(TokenKind::Number) && lastIs(TokenKind::Caret, 2)) {
            after -= 2;
        }
        const bool owns = after > 0 && list[after - 1].is(TokenKind::Variable) &&
                          m_tokens.textOf(list[after - 1]).find('_') == std::string_view::npos;
        return owns ? &list[after - 1] : nullptr;
    }

    /// The format `explicit` writes I_ and theta_ for the letters that other programs reserve.
    bool takeEndOfReservedName() {
        Cursor ahead = m_cursor;
        if (!lastIs(TokenKind::Variable) || !ahead.take('_')) {
            return false;
        }
        ahead.skipSpaces();
        const std::string_view name = m_tokens.textOf(m_tokens.list.back());
        std::string_view rest = name;
        const std::string_view greek = vocabulary::nameOfGreekLetter(utf8::take(rest));
        const bool endsName = ahead.peek() == mark::end || isAmong(ahead.peek(), U"+-*/^),]");
        if (!endsName || !rest.empty() || !isReservedInExplicitCode(greek.empty() ? name : greek)) {
            return false;
        }
        m_tokens.list.back().span.end = m_cursor.span().end;
        m_cursor.take();
        m_diagnostics.note(Message("reserved-letter", "The _ at the end of %1 is left out."),
                           m_tokens.list.back().span);
        return true;
    }

    void attachSubscript() {
        if (takeEndOfReservedName()) {
            return;
        }
        Token* owner = subscriptOwner();
        if (owner == nullptr) {
            rejectUnknownCharacter(m_cursor, m_diagnostics);
        }
        const Cursor start = m_cursor;
        m_tokens.setText(*owner, std::string(m_tokens.textOf(*owner)) + "_" + takeSubscript(m_cursor, m_diagnostics));
        owner->isBareLetter = false;
        m_tokens.list.back().span.end = m_cursor.since(start).end;
    }

    Cursor m_cursor;
    bool m_isLatex;
    bool m_localeGroupsWithDots;
    Diagnostics& m_diagnostics;
    Tokens m_tokens;
    std::vector<Level> m_levels{Level{}};
    std::optional<Span> m_barBeforeFactor;
    std::size_t m_lastClosed = 0; ///< where the bracket that closed last was opened
};

} // namespace

Tokens tokensOf(const PlainText& text, const ReadOptions& options, Diagnostics& diagnostics) {
    requirePairedBrackets(text, diagnostics);
    return Lexer(text, options, diagnostics).run();
}

} // namespace polycalc::reading
