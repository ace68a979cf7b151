#include "core/syntax/reading/token_editor.h"

#include <algorithm>

namespace polycalc::reading {

TokenEditor::TokenEditor(Tokens& tokens)
    : m_tokens(tokens), m_list(tokens.list),
      m_integrals(std::ranges::count(m_list, TokenKind::Integral, &Token::kind)) {}

TokenList TokenEditor::slice(TokenRange range) const {
    return {m_list.begin() + static_cast<std::ptrdiff_t>(range.first),
            m_list.begin() + static_cast<std::ptrdiff_t>(range.end)};
}

Span TokenEditor::spanOf(TokenRange range) const {
    return spanning(m_list[range.first].span, m_list[range.end - 1].span);
}

Token TokenEditor::made(TokenKind kind, Span span, std::string_view text) {
    Token token{.span = span, .kind = kind};
    m_tokens.setText(token, text);
    return token;
}

void TokenEditor::replace(TokenRange range, const TokenList& tokens) {
    const auto first = m_list.begin() + static_cast<std::ptrdiff_t>(range.first);
    m_list.insert(m_list.erase(first, first + static_cast<std::ptrdiff_t>(range.end - range.first)), tokens.begin(),
                  tokens.end());
}

TokenList TokenEditor::call(std::string_view word, const std::vector<TokenList>& arguments, Span span) {
    if (++m_count > mostCalculusSigns) {
        fail(ErrorCode::TooLarge,
             Message("many-derivatives", "A text can hold at most %1 derivatives and integrals.")
                 .with(std::to_string(mostCalculusSigns)),
             span);
    }
    TokenList tokens{made(TokenKind::Call, span, word)};
    for (const TokenList& argument : arguments) {
        if (!argument.empty()) {
            tokens.push_back(made(tokens.size() == 1 ? TokenKind::Open : TokenKind::Comma, span));
            tokens.insert(tokens.end(), argument.begin(), argument.end());
        }
    }
    tokens.push_back(made(TokenKind::Close, span));
    return tokens;
}

std::size_t TokenEditor::after(std::size_t at) const {
    return (m_list[at].opens() ? m_tokens.partnerOf(at) : at) + 1;
}

bool TokenEditor::endsFormula(std::size_t at) const {
    const Token& token = m_list[at];
    return token.is(TokenKind::End) || token.is(TokenKind::Close) || token.relates() || token.separates();
}

std::size_t TokenEditor::endOfTerm(std::size_t start) const {
    std::size_t at = start;
    const auto startsAnother = [&] {
        return at > start && m_list[at - 1].endsOperand() &&
               (m_list[at].isSign() || (m_integrals > 0 && isDifferentialAt(m_tokens, at)));
    };
    while (!endsFormula(at) && !startsAnother()) {
        at = after(at);
    }
    return at;
}

std::size_t TokenEditor::endOfSum(std::size_t at) const {
    for (at = endOfTerm(at); m_list[at].isSign();) {
        at = endOfTerm(at);
    }
    return at;
}

} // namespace polycalc::reading
