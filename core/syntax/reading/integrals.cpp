#include "core/syntax/reading/integrals.h"

#include <algorithm>
#include <span>
#include <utility>

namespace polycalc::reading {

/// Moves past "_0" or "^{n + 1}", and returns what it holds.
TokenList IntegralRewriter::takeBound(std::size_t& at, TokenKind mark) {
    if (mark == TokenKind::Caret && m_list[at].is(TokenKind::SuperscriptOpen)) {
        const std::size_t first = std::exchange(at, m_editor.after(at));
        return m_editor.slice({first + 1, at - 1});
    }
    if (!m_tokens.skip(at, mark)) {
        return {};
    }
    const std::size_t first = at;
    m_tokens.skip(at, TokenKind::Minus);
    at = m_editor.endsFormula(at) ? at : m_editor.after(at);
    return m_editor.slice({first, at});
}

/// The first "dx" of the integrand that is no term of its own, as it is in cx² + dx. It may end a numerator,
/// or brackets round it all.
std::optional<std::size_t> IntegralRewriter::differentialFrom(std::size_t start) const {
    for (std::size_t at = start; !m_editor.endsFormula(at); at = m_editor.after(at)) {
        if (isDifferentialAt(m_tokens, at) && (at == start || !m_list[at - 1].isSign())) {
            return at;
        }
        const bool mayHoldIt =
            m_list[at].is(TokenKind::Open) &&
            (at == start || m_list[at - 1].is(TokenKind::Fraction) || m_list[m_editor.after(at)].is(TokenKind::Divide));
        const std::size_t last = m_editor.after(at) - 3;
        if (mayHoldIt && last > at && isDifferentialAt(m_tokens, last) && !m_list[last - 1].isSign()) {
            return last;
        }
    }
    return std::nullopt;
}

IntegralRewriter::Integrand IntegralRewriter::integrandFrom(std::size_t start) {
    const auto found = differentialFrom(start);
    if (!found) {
        return {m_editor.slice({start, m_editor.endOfSum(start)}), {}, m_editor.endOfSum(start)};
    }
    Integrand integrand{m_editor.slice({start, *found}), {m_list[*found + 1]}, *found + 2};
    if (*found == start || !m_list[*found - 1].endsOperand()) {
        integrand.tokens.push_back(m_editor.made(TokenKind::Number, m_list[*found].span, "1"));
    }
    const auto opened = std::ranges::count_if(integrand.tokens, &Token::opens);
    const bool isInside = opened > std::ranges::count(integrand.tokens, TokenKind::Close, &Token::kind);
    if (isInside || m_list[integrand.end].is(TokenKind::Divide)) {
        const std::size_t end = m_editor.endOfTerm(integrand.end + (isInside ? 1 : 0));
        std::ranges::copy(m_editor.slice({std::exchange(integrand.end, end), end}),
                          std::back_inserter(integrand.tokens));
    }
    return integrand;
}

void IntegralRewriter::rewriteSignAt(std::size_t sign) {
    std::size_t start = sign + 1;
    const TokenList from = takeBound(start, TokenKind::Lower);
    const TokenList to = takeBound(start, TokenKind::Caret);
    const Integrand integrand = integrandFrom(start);
    if (from.empty() != to.empty() || integrand.tokens.empty() ||
        (integrand.variable.empty() && m_editor.integralCount() > 1)) {
        m_diagnostics.reject(
            {.code = ErrorCode::Syntax,
             .message = Message("incomplete-integral", "Write an integral as ∫ x^2 dx, or as ∫_0^1 x^2 dx."),
             .span = m_list[sign].span,
             .unfinished = m_list[integrand.end].is(TokenKind::End)});
    }
    const TokenRange whole{sign, integrand.end};
    m_editor.replace(
        whole, m_editor.call("integrate", {integrand.tokens, integrand.variable, from, to}, m_editor.spanOf(whole)));
}

void IntegralRewriter::rewriteCall(std::size_t word) {
    std::size_t end = word + 2;
    while (!m_editor.endsFormula(end)) {
        end = m_editor.after(end);
    }
    if (end > word + 4 && endsInDifferential({word + 2, end})) {
        const bool namesVariable = m_list[end].is(TokenKind::Comma) && m_list[end + 1].is(TokenKind::Variable);
        const Token variable = m_list[end - 1];
        m_editor.replace({end - 2, end}, namesVariable
                                             ? TokenList()
                                             : TokenList{m_editor.made(TokenKind::Comma, variable.span), variable});
    }
}

/// The d stands nowhere else. Its letter is in the same term; or, after a space, anywhere or the only one.
bool IntegralRewriter::endsInDifferential(TokenRange range) const {
    const std::size_t d = range.end - 2;
    if (!isDifferentialAt(m_tokens, d) || m_list[d + 1].afterSpace || !m_list[d - 1].endsOperand()) {
        return false;
    }
    const auto mentions = [&](std::size_t first, std::optional<std::string_view> name) {
        return std::ranges::any_of(std::span(m_list).subspan(first, d - first), [&](const Token& token) {
            return token.is(TokenKind::Variable) && (!name || m_tokens.textOf(token) == *name);
        });
    };
    std::size_t term = range.first;
    for (std::size_t at = term; at < d && !m_list[d].afterSpace; at = m_editor.after(at)) {
        term = m_list[at].isSign() ? at : term;
    }
    return !mentions(range.first, "d") &&
           (mentions(term, m_tokens.textOf(m_list[d + 1])) || (m_list[d].afterSpace && !mentions(range.first, {})));
}

void IntegralRewriter::askAboutLastDifferential() {
    const std::size_t end = m_list.size() - 1;
    if (end > 2 && std::ranges::none_of(m_list, &Token::relates) && endsInDifferential({0, end})) {
        m_diagnostics.ambiguity(Message("differential-or-product", "Is %1 the end of an integral, or a product?"),
                                m_editor.spanOf({end - 2, end}),
                                {{Interpretation::Integral, {insertion(m_list.front().span.start, "∫ ")}},
                                 {Interpretation::Factors, {insertion(m_list[end - 2].span.end, "*")}}});
    }
}

} // namespace polycalc::reading
