#pragma once

#include "core/syntax/names.h"

namespace polycalc::reading {

enum class TokenKind : std::uint8_t {
    Number,     ///< its text is digits with perhaps a point
    Scientific, ///< 2.5e-3
    Variable,   ///< its text is the name
    Name,       ///< likewise, for a defined one
    Call,       ///< its text is the word in the vocabulary
    Root,       ///< its text is the index
    Cosine,
    Sine,
    Absolute, ///< a bracket follows, which two bars stand for too
    Fraction,
    VulgarFraction,
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    Inequality, ///< its text is the sign: <, ≤, >, ≥ or ≠
    And,
    Or,
    Equals,
    Comma,
    Prime,
    Integral,
    Lower, ///< the _ before an integral's lower bound
    Open,  ///< its text is the bracket, unless that is round
    Close,
    ListOpen, ///< closed by Close, like the next two
    RootIndexOpen,
    SuperscriptOpen,
    LineBreak,
    End,
};

struct Token {
    Span span;
    std::uint32_t textStart = 0;
    std::uint32_t textSize = 0;
    TokenKind kind = TokenKind::End;
    bool afterSpace = false;
    /// One letter, with no subscript and no quotes.
    bool isBareLetter = false;

    bool is(TokenKind wanted) const { return kind == wanted; }
    bool isNumeral() const { return is(TokenKind::Number) || is(TokenKind::Scientific); }
    bool startsAtom() const {
        return kind <= TokenKind::VulgarFraction || is(TokenKind::Open) || is(TokenKind::ListOpen);
    }
    bool endsOperand() const { return kind <= TokenKind::Name || is(TokenKind::Close) || is(TokenKind::Prime); }
    bool isSign() const { return is(TokenKind::Plus) || is(TokenKind::Minus); }
    bool relates() const { return is(TokenKind::Equals) || is(TokenKind::Inequality); }
    bool separates() const { return is(TokenKind::Comma) || is(TokenKind::And) || is(TokenKind::Or); }
    bool opens() const {
        return is(TokenKind::Open) || (kind >= TokenKind::ListOpen && kind <= TokenKind::SuperscriptOpen);
    }
};

/// The second stage's result. Its brackets pair, and its last token is End.
struct Tokens {
    std::vector<Token> list;
    std::string texts;
    const Names* names = nullptr;

    /// Field by field: a token that is built first and then copied stalls the processor.
    Token& add(TokenKind kind, Span span) {
        Token& token = list.emplace_back();
        token.span = span;
        token.kind = kind;
        return token;
    }

    /// Moves `at` past a token of the kind, if there is one; a number must be whole.
    bool skip(std::size_t& at, TokenKind kind) const {
        const Token& token = list[at];
        return token.is(kind) && (kind != TokenKind::Number || isDigits(textOf(token))) && ++at > 0;
    }

    std::string_view textOf(const Token& token) const { return {texts.data() + token.textStart, token.textSize}; }
    /// Where the bracket that opens at `at` is closed.
    std::size_t partnerOf(std::size_t at) const {
        for (int depth = 1; depth > 0;) {
            const Token& token = list[++at];
            depth += static_cast<int>(token.opens()) - static_cast<int>(token.is(TokenKind::Close));
        }
        return at;
    }

    /// The text must not lie in `texts`.
    void setText(Token& token, std::string_view text) {
        token.textStart = static_cast<std::uint32_t>(texts.size());
        token.textSize = static_cast<std::uint32_t>(text.size());
        text.size() == 1 ? texts += text.front() : texts += text;
    }
};

constexpr Span spanning(Span first, Span last) {
    return {first.start, last.end};
}

} // namespace polycalc::reading
