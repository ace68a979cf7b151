#include "core/syntax/reading/derivatives.h"

#include <algorithm>

namespace polycalc::reading {

TokenList DerivativeRewriter::derivative(TokenList operand, const TokenList& variables, Span span) {
    for (const Token& variable : variables) {
        operand = m_editor.call("derive",
                                {operand, variable.is(TokenKind::Variable) ? TokenList{variable} : TokenList()}, span);
    }
    return operand;
}

/// The d of "ad/dx" is a factor among others, and that of \frac{d}{dx} belongs to the fraction.
bool DerivativeRewriter::startsFactor(std::size_t at) const {
    const Token before = at == 0 ? Token() : m_list[at - 1];
    const bool continuesRun = before.isBareLetter && m_list[at].isBareLetter && !m_list[at].afterSpace;
    return !before.is(TokenKind::Fraction) && !before.is(TokenKind::Caret) && !continuesRun;
}

/// Not that of a call, a root, a fraction or an exponent, nor that of f(x).
bool DerivativeRewriter::isPlainBracket(std::size_t at) const {
    const Token before = at == 0 ? Token() : m_list[at - 1];
    const bool takesIt = (before.kind >= TokenKind::Name && before.kind <= TokenKind::VulgarFraction) ||
                         before.is(TokenKind::Caret) ||
                         (before.is(TokenKind::Variable) && m_editor.after(at) == at + 3);
    return m_list[at].is(TokenKind::Open) && m_tokens.textOf(m_list[at]) != "{" && !takesIt;
}

void DerivativeRewriter::rewritePrimes() {
    std::vector<std::size_t> openings;
    for (std::size_t at = 0; at < m_list.size(); ++at) {
        if (m_list[at].opens()) {
            openings.push_back(at);
        } else if (m_list[at].is(TokenKind::Close)) {
            const std::size_t opening = openings.back();
            openings.pop_back();
            std::size_t end = at + 1;
            while (m_tokens.skip(end, TokenKind::Prime)) {
            }
            if (end > at + 1 && isPlainBracket(opening)) {
                const TokenList tokens = derivative(m_editor.slice({opening, at + 1}), m_editor.slice({at + 1, end}),
                                                    m_editor.spanOf({opening, end}));
                m_editor.replace({opening, end}, tokens);
                at = opening + tokens.size() - 1;
            }
        }
    }
}

void DerivativeRewriter::rewriteSignAt(std::size_t at) {
    const auto found = startsFactor(at) ? leibnizSignAt(m_tokens, at) : std::nullopt;
    if (!found) {
        return;
    }
    const LeibnizSign& sign = *found;
    const Span span = m_editor.spanOf(sign.whole);
    if (sign.operand.isEmpty()) {
        const TokenRange operand = operandAfter(sign.whole);
        const TokenRange whole{sign.whole.first, operand.end};
        m_editor.replace(whole, derivative(m_editor.slice(operand), sign.variables, m_editor.spanOf(whole)));
        return;
    }
    const Token& first = m_list[sign.operand.first];
    if (sign.operand.end == sign.operand.first + 1 && first.is(TokenKind::Variable) &&
        m_tokens.textOf(first) != m_tokens.textOf(sign.variables.front())) {
        fail(ErrorCode::NotPolynomial,
             Message("unknown-function",
                     "%1 is the derivative of %2, which is not defined. If d is a variable, put * after it.")
                 .with(m_diagnostics.quote(span))
                 .with(m_tokens.textOf(first)),
             span);
    }
    m_editor.replace(sign.whole, derivative(m_editor.slice(sign.operand), sign.variables, span));
}

/// The term that follows. It is a question if the text may mean more, or only the term's first bracket.
TokenRange DerivativeRewriter::operandAfter(TokenRange sign) {
    const TokenRange term{sign.end + (m_list[sign.end].is(TokenKind::Times) ? 1 : 0), m_editor.endOfTerm(sign.end)};
    const Span span = m_editor.spanOf(sign);
    if (term.isEmpty()) {
        m_diagnostics.reject(
            {.code = ErrorCode::Syntax,
             .message = Message("nothing-after", "Something is missing after %1.").with(m_diagnostics.quote(span)),
             .span = span,
             .unfinished = m_list[term.end].is(TokenKind::End)});
    }
    const auto ask = [&](std::size_t shorter, std::size_t longer) {
        const auto bracketed = [&](std::size_t first, std::size_t end) {
            const Span all = m_editor.spanOf({first, end});
            return Edits{insertion(all.start, "("), insertion(all.end, ")")};
        };
        const Edits first = shorter == term.end ? bracketed(term.first, shorter) : bracketed(sign.first, shorter);
        m_diagnostics.ambiguity(
            Message("reach-of-derivative", "Does %1 apply to all that follows, or only to the first part?"), span,
            {{Interpretation::WholeArgument, bracketed(term.first, longer)}, {Interpretation::FirstArgument, first}});
    };
    const std::size_t afterBracket = m_list[term.first].is(TokenKind::Open) ? m_editor.after(term.first) : term.first;
    const bool isOnlySign = m_editor.callCount() == 0 && !hasSignBefore(sign.first);
    const bool hasMoreFactors = afterBracket > term.first && afterBracket < term.end;
    const bool isMultiplied = hasMoreFactors && m_list[afterBracket].is(TokenKind::Times);
    if (isMultiplied && !isOnlySign) {
        return {term.first, afterBracket};
    }
    if (isMultiplied || (hasMoreFactors && !isOnlySign && m_list[afterBracket].startsAtom())) {
        ask(afterBracket, term.end);
    } else if (afterBracket != term.end && m_list[term.end].isSign() && isOnlySign) {
        ask(term.end, m_editor.endOfSum(term.end));
    }
    return term;
}

/// As in the product rule: d/dx(u) v + u d/dx(v).
bool DerivativeRewriter::hasSignBefore(std::size_t end) const {
    for (std::size_t at = 0; at < end; ++at) {
        if (const auto sign = leibnizSignAt(m_tokens, at); sign && sign->whole.end < end) {
            return true;
        }
    }
    return false;
}

void DerivativeRewriter::rewriteCall(std::size_t word) {
    const TokenRange whole{word, m_editor.after(word + 1)};
    const std::size_t comma = m_editor.endOfSum(word + 2);
    const TokenList variables = variablesOfDerivative({comma, whole.end - 1}, m_tokens.textOf(m_list[word]) == "diff");
    if (variables.size() > 1 || (variables.size() == 1 && whole.end != comma + 3)) {
        m_editor.replace(whole, derivative(m_editor.slice({word + 2, comma}), variables, m_editor.spanOf(whole)));
    }
}

/// ", x, 2, y" is x, x and y; and for MATLAB's diff, ", 2" is no variable twice. None for other arguments.
TokenList DerivativeRewriter::variablesOfDerivative(TokenRange arguments, bool takesOrderAlone) const {
    TokenList variables;
    for (std::size_t at = arguments.first; at < arguments.end;) {
        if (!m_tokens.skip(at, TokenKind::Comma)) {
            return {};
        }
        const Token& argument = m_list[at];
        const std::string digits(m_tokens.textOf(argument));
        const bool mayBeOrder = variables.empty() ? takesOrderAlone : m_list[at - 2].is(TokenKind::Variable);
        if (m_tokens.skip(at, TokenKind::Variable)) {
            variables.push_back(argument);
        } else if (mayBeOrder && m_tokens.skip(at, TokenKind::Number) && digits.size() < 5 && std::stoul(digits) > 0) {
            const std::size_t more = std::stoul(digits) - (variables.empty() ? 0 : 1);
            variables.insert(variables.end(), more, Token(variables.empty() ? argument : variables.back()));
        } else {
            return {};
        }
    }
    return variables;
}

} // namespace polycalc::reading
