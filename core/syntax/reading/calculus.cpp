#include "core/syntax/reading/calculus.h"

#include "core/syntax/reading/derivatives.h"
#include "core/syntax/reading/integrals.h"
#include "core/syntax/vocabulary.h"
#include <algorithm>

namespace polycalc::reading {
namespace {

/// Quick, since long input has none as a rule.
bool mayHaveCalculus(const Tokens& tokens) {
    const auto has = [&tokens](std::string_view text) { return tokens.texts.find(text) != std::string::npos; };
    const auto mayBeDifferential = [&tokens](const Token& token, const Token& next) {
        return token.is(TokenKind::Call) ||
               (next.is(TokenKind::Variable) && token.is(TokenKind::Variable) && tokens.textOf(token) == "d");
    };
    return has("'") || has("∫") || has("∂") ||
           (has("d") && std::ranges::adjacent_find(tokens.list, mayBeDifferential) != tokens.list.end());
}

} // namespace

std::optional<std::size_t> endOfDerivativeOfLetter(const Tokens& tokens, std::size_t at) {
    const auto sign = leibnizSignAt(tokens, at);
    const bool isOfLetter = sign && sign->operand.end == sign->operand.first + 1 &&
                            tokens.list[sign->operand.first].is(TokenKind::Variable);
    return isOfLetter ? std::optional(sign->whole.end) : std::nullopt;
}

bool rewriteCalculus(Tokens& tokens, Diagnostics& diagnostics) {
    if (!mayHaveCalculus(tokens)) {
        return false;
    }
    const TokenList& list = tokens.list;
    const bool startedWithCall = list.front().is(TokenKind::Call);
    TokenEditor editor(tokens);
    DerivativeRewriter derivatives(editor, tokens, diagnostics);
    IntegralRewriter integrals(editor, tokens, diagnostics);
    derivatives.rewritePrimes();
    // From right to left, so that a sign finds the inner ones turned into calls.
    for (std::size_t at = list.size() - 1; at-- > 0;) {
        const auto call = list[at].is(TokenKind::Call) ? vocabulary::callNamed(tokens.textOf(list[at])) : std::nullopt;
        if (list[at].is(TokenKind::Integral)) {
            integrals.rewriteSignAt(at);
        } else if (call && call->operation == "integrate") {
            integrals.rewriteCall(at);
        } else if (call && call->operation == "derive") {
            derivatives.rewriteCall(at);
        } else {
            derivatives.rewriteSignAt(at);
        }
    }
    integrals.askAboutLastDifferential();
    for (const Token& token : list) {
        if (token.is(TokenKind::Variable) && tokens.textOf(token) == "∂") {
            fail(ErrorCode::Syntax, Message("lone-partial", "∂ belongs in a derivative such as ∂/∂x (xy)."),
                 token.span);
        }
    }
    return !startedWithCall && list.front().is(TokenKind::Call);
}

} // namespace polycalc::reading
