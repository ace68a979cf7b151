#pragma once

#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/token_editor.h"

namespace polycalc::reading {

/// Turns ∫ … dx into calls of integrate.
class IntegralRewriter {
public:
    IntegralRewriter(TokenEditor& editor, const Tokens& tokens, Diagnostics& diagnostics)
        : m_editor(editor), m_tokens(tokens), m_list(tokens.list), m_diagnostics(diagnostics) {}

    void rewriteSignAt(std::size_t sign);
    /// integrate(P dx).
    void rewriteCall(std::size_t word);
    /// A copy from a page often loses the ∫.
    void askAboutLastDifferential();

private:
    struct Integrand {
        TokenList tokens;
        TokenList variable;
        std::size_t end;
    };

    TokenList takeBound(std::size_t& at, TokenKind mark);
    std::optional<std::size_t> differentialFrom(std::size_t start) const;
    Integrand integrandFrom(std::size_t start);
    bool endsInDifferential(TokenRange range) const;

    TokenEditor& m_editor;
    const Tokens& m_tokens;
    const TokenList& m_list;
    Diagnostics& m_diagnostics;
};

} // namespace polycalc::reading
