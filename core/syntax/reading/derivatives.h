#pragma once

#include "core/syntax/reading/diagnostics.h"
#include "core/syntax/reading/token_editor.h"

namespace polycalc::reading {

/// Turns primes and d/dx into calls of derive.
class DerivativeRewriter {
public:
    DerivativeRewriter(TokenEditor& editor, const Tokens& tokens, Diagnostics& diagnostics)
        : m_editor(editor), m_tokens(tokens), m_list(tokens.list), m_diagnostics(diagnostics) {}

    void rewritePrimes();
    void rewriteSignAt(std::size_t at);
    /// diff(P, x, 2) and diff(P, x, y).
    void rewriteCall(std::size_t word);

private:
    TokenList derivative(TokenList operand, const TokenList& variables, Span span);
    bool startsFactor(std::size_t at) const;
    bool isPlainBracket(std::size_t at) const;
    TokenRange operandAfter(TokenRange sign);
    bool hasSignBefore(std::size_t end) const;
    TokenList variablesOfDerivative(TokenRange arguments, bool takesOrderAlone) const;

    TokenEditor& m_editor;
    const Tokens& m_tokens;
    const TokenList& m_list;
    Diagnostics& m_diagnostics;
};

} // namespace polycalc::reading
