#pragma once

#include "core/syntax/reading/differentials.h"

namespace polycalc::reading {

using TokenList = std::vector<Token>;

/// Finds the parts of a formula among its tokens, and puts calls in their place.
class TokenEditor {
public:
    explicit TokenEditor(Tokens& tokens);

    TokenList slice(TokenRange range) const;
    Span spanOf(TokenRange range) const;
    /// Past the token, or past the brackets that it opens.
    std::size_t after(std::size_t at) const;
    bool endsFormula(std::size_t at) const;
    /// Inside an integral, a differential ends a term too.
    std::size_t endOfTerm(std::size_t start) const;
    std::size_t endOfSum(std::size_t at) const;

    Token made(TokenKind kind, Span span, std::string_view text = {});
    /// Empty arguments are left out.
    TokenList call(std::string_view word, const std::vector<TokenList>& arguments, Span span);
    void replace(TokenRange range, const TokenList& tokens);

    std::size_t callCount() const { return m_count; }
    std::ptrdiff_t integralCount() const { return m_integrals; }

private:
    Tokens& m_tokens;
    TokenList& m_list;
    std::ptrdiff_t m_integrals;
    std::size_t m_count = 0;
};

} // namespace polycalc::reading
