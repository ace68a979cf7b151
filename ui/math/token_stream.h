#pragma once

#include "core/syntax/printer.h"

namespace polycalc::math {

/// An expression as the flat run of tokens that the typesetter measures. It needs no font, so any thread can make it.
class TokenStream {
public:
    enum class Type : std::uint8_t { Mark, Digits, MoreDigits, Letter, Subscript, Word, Name, RootOpen, RootClose };

    struct Token {
        std::uint32_t textStart = 0;
        std::uint8_t textSize = 0;
        Type type = Type::Mark;
        polycalc::Mark mark = polycalc::Mark::Beside;
        /// Of the marks of a fraction, a root or an exponent: too wide to stack, so written in line with brackets.
        bool isFlat : 1 = false;
        bool isChanged : 1 = false;
        /// Of a defined name, which must never pass for a variable.
        bool isName : 1 = false;

        bool is(polycalc::Mark wanted) const { return type == Type::Mark && mark == wanted; }
        bool opensStack() const {
            return is(Mark::FractionOpen) || is(Mark::ExponentOpen) || is(Mark::SystemOpen) || type == Type::RootOpen;
        }
        bool dividesStack() const { return is(Mark::FractionBar) || is(Mark::SystemRow); }
        bool closesStack() const {
            return is(Mark::FractionClose) || is(Mark::ExponentClose) || is(Mark::SystemClose) ||
                   type == Type::RootClose;
        }
    };

    struct Range {
        std::size_t begin;
        std::size_t end;
    };

    /// What would be wider than `widestStack` ems is written flat, so that lines can break inside it.
    TokenStream(const Expression& expression, double widestStack, std::size_t maxTokens = SIZE_MAX,
                const std::vector<Path>& changed = {});

    const Token& operator[](std::size_t index) const { return m_tokens[index]; }
    std::string_view textOf(const Token& token) const { return {m_texts.data() + token.textStart, token.textSize}; }
    std::size_t size() const { return m_tokens.size(); }

    /// Each paragraph starts a line, so that it can be laid out without those before it.
    std::size_t paragraphCount() const { return m_paragraphStarts.size(); }
    Range paragraph(std::size_t index) const;

    /// Parts are what can be selected: the terms of a sum, the factors of a product, the items of a list, or the whole.
    std::size_t partCount() const { return m_partStarts.size(); }
    std::size_t partOf(std::size_t token) const;
    Range tokensOf(Range parts) const;
    Expression expressionOf(Range parts) const;

private:
    class Recorder;

    void cutNear(std::size_t end);
    void cutParagraphs();

    Expression m_expression;
    std::vector<Token> m_tokens;
    std::string m_texts;
    std::vector<std::size_t> m_partStarts;
    std::vector<std::size_t> m_paragraphStarts;
};

} // namespace polycalc::math
