#include "core/syntax/reading/calculus.h"

#include "core/base/limits.h"
#include "core/syntax/reading/differentials.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>
#include <utility>

namespace polycalc::reading {
namespace {

using TokenList = std::vector<Token>;

bool isPlusOrMinus(const Token& token) {
    return token.is(TokenKind::Plus) || token.is(TokenKind::Minus);
}

class CalculusRewriter {
public:
    CalculusRewriter(Tokens& tokens, Diagnostics& diagnostics)
        : m_tokens(tokens), m_list(tokens.list), m_diagnostics(diagnostics) {}

    /// Signs in front of their operands go from right to left, so that the inner ones are calls by then.
    bool run() {
        const bool startedWithCall = m_list.front().is(TokenKind::Call);
        rewritePrimes();
        m_integrals = std::ranges::count(m_list, TokenKind::Integral, &Token::kind);
        for (std::size_t at = m_list.size() - 1; at-- > 0;) {
            if (m_list[at].is(TokenKind::Integral)) {
                rewriteIntegral(at);
            } else if (m_list[at].is(TokenKind::Call)) {
                rewriteCall(at);
            } else if (const auto sign = startsFactor(at) ? leibnizSignAt(m_tokens, at) : std::nullopt) {
                rewriteDerivative(*sign);
            }
        }
        askAboutLastDifferential();
        for (const Token& token : m_list) {
            if (token.is(TokenKind::Variable) && m_tokens.textOf(token) == "∂") {
                fail(ErrorCode::Syntax, Message("lone-partial", "∂ belongs in a derivative such as ∂/∂x (xy)."),
                     token.span);
            }
        }
        return !startedWithCall && m_list.front().is(TokenKind::Call);
    }

private:
    TokenList slice(TokenRange range) const {
        return {m_list.begin() + static_cast<std::ptrdiff_t>(range.first),
                m_list.begin() + static_cast<std::ptrdiff_t>(range.end)};
    }

    Span spanOf(TokenRange range) const { return spanning(m_list[range.first].span, m_list[range.end - 1].span); }

    Token made(TokenKind kind, Span span, std::string_view text = {}) {
        Token token{.span = span, .kind = kind};
        m_tokens.setText(token, text);
        return token;
    }

    void replace(TokenRange range, const TokenList& tokens) {
        const auto first = m_list.begin() + static_cast<std::ptrdiff_t>(range.first);
        m_list.insert(m_list.erase(first, first + static_cast<std::ptrdiff_t>(range.end - range.first)), tokens.begin(),
                      tokens.end());
    }

    /// Empty arguments are left out.
    TokenList call(std::string_view word, const std::vector<TokenList>& arguments, Span span) {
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

    TokenList derivative(TokenList operand, const TokenList& variables, Span span) {
        for (const Token& variable : variables) {
            operand =
                call("derive", {operand, variable.is(TokenKind::Variable) ? TokenList{variable} : TokenList()}, span);
        }
        return operand;
    }

    /// The d of "ad/dx" is a factor among others, and that of \frac{d}{dx} belongs to the fraction.
    bool startsFactor(std::size_t at) const {
        return at == 0 || !(m_list[at - 1].is(TokenKind::Fraction) || m_list[at - 1].is(TokenKind::Caret) ||
                            (m_list[at - 1].isBareLetter && m_list[at].isBareLetter && !m_list[at].afterSpace));
    }

    std::size_t after(std::size_t at) const { return (m_list[at].opens() ? m_tokens.partnerOf(at) : at) + 1; }

    bool endsFormula(std::size_t at) const {
        const Token& token = m_list[at];
        return token.is(TokenKind::End) || token.is(TokenKind::Close) || token.relates() || token.separates();
    }

    /// Inside an integral, a differential ends a term too.
    std::size_t endOfTerm(std::size_t start) const {
        std::size_t at = start;
        while (!endsFormula(at) &&
               !(at > start && m_list[at - 1].endsOperand() &&
                 (isPlusOrMinus(m_list[at]) || (m_integrals > 0 && isDifferentialAt(m_tokens, at))))) {
            at = after(at);
        }
        return at;
    }

    std::size_t endOfSum(std::size_t at) const {
        for (at = endOfTerm(at); isPlusOrMinus(m_list[at]);) {
            at = endOfTerm(at);
        }
        return at;
    }

    /// Not that of a call, a root, a fraction or an exponent, nor that of f(x).
    bool isPlainBracket(std::size_t at) const {
        const Token before = at == 0 ? Token() : m_list[at - 1];
        const bool takesIt = (before.kind >= TokenKind::Name && before.kind <= TokenKind::VulgarFraction) ||
                             before.is(TokenKind::Caret) || (before.is(TokenKind::Variable) && after(at) == at + 3);
        return m_list[at].is(TokenKind::Open) && m_tokens.textOf(m_list[at]) != "{" && !takesIt;
    }

    void rewritePrimes() {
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
                    const TokenList tokens =
                        derivative(slice({opening, at + 1}), slice({at + 1, end}), spanOf({opening, end}));
                    replace({opening, end}, tokens);
                    at = opening + tokens.size() - 1;
                }
            }
        }
    }

    void rewriteDerivative(const LeibnizSign& sign) {
        const Span span = spanOf(sign.whole);
        if (sign.operand.isEmpty()) {
            const TokenRange operand = operandAfter(sign.whole);
            const TokenRange whole{sign.whole.first, operand.end};
            replace(whole, derivative(slice(operand), sign.variables, spanOf(whole)));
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
        replace(sign.whole, derivative(slice(sign.operand), sign.variables, span));
    }

    /// The term that follows. It is a question if the text may mean more, or only the term's first bracket.
    TokenRange operandAfter(TokenRange sign) {
        const TokenRange term{sign.end + (m_list[sign.end].is(TokenKind::Times) ? 1 : 0), endOfTerm(sign.end)};
        const Span span = spanOf(sign);
        if (term.isEmpty()) {
            m_diagnostics.reject(
                {.code = ErrorCode::Syntax,
                 .message = Message("nothing-after", "Something is missing after %1.").with(m_diagnostics.quote(span)),
                 .span = span,
                 .unfinished = m_list[term.end].is(TokenKind::End)});
        }
        const auto ask = [&](std::size_t shorter, std::size_t longer) {
            const auto bracketed = [&](std::size_t first, std::size_t end) {
                const Span all = spanOf({first, end});
                return Edits{insertion(all.start, "("), insertion(all.end, ")")};
            };
            const Edits first = shorter == term.end ? bracketed(term.first, shorter) : bracketed(sign.first, shorter);
            m_diagnostics.ambiguity(
                Message("reach-of-derivative", "Does %1 apply to all that follows, or only to the first part?"), span,
                {{Interpretation::WholeArgument, bracketed(term.first, longer)},
                 {Interpretation::FirstArgument, first}});
        };
        const std::size_t afterBracket = m_list[term.first].is(TokenKind::Open) ? after(term.first) : term.first;
        const bool isOnlySign = m_count == 0 && !hasSignBefore(sign.first);
        if (afterBracket > term.first && afterBracket < term.end &&
            (m_list[afterBracket].is(TokenKind::Times) || (!isOnlySign && m_list[afterBracket].startsAtom()))) {
            ask(afterBracket, term.end);
        } else if (afterBracket != term.end && isPlusOrMinus(m_list[term.end]) && isOnlySign) {
            ask(term.end, endOfSum(term.end));
        }
        return term;
    }

    /// As in the product rule: d/dx(u) v + u d/dx(v).
    bool hasSignBefore(std::size_t end) const {
        for (std::size_t at = 0; at < end; ++at) {
            if (const auto sign = leibnizSignAt(m_tokens, at); sign && sign->whole.end < end) {
                return true;
            }
        }
        return false;
    }

    /// Moves past "_0" or "^{n + 1}", and returns what it holds.
    TokenList takeBound(std::size_t& at, TokenKind mark) {
        if (mark == TokenKind::Caret && m_list[at].is(TokenKind::SuperscriptOpen)) {
            const std::size_t first = std::exchange(at, after(at));
            return slice({first + 1, at - 1});
        }
        if (!m_tokens.skip(at, mark)) {
            return {};
        }
        const std::size_t first = at;
        m_tokens.skip(at, TokenKind::Minus);
        at = endsFormula(at) ? at : after(at);
        return slice({first, at});
    }

    /// The first "dx" of the integrand that is no term of its own, as it is in cx² + dx. It may end a numerator,
    /// or brackets round it all.
    std::optional<std::size_t> differentialFrom(std::size_t start) const {
        for (std::size_t at = start; !endsFormula(at); at = after(at)) {
            if (isDifferentialAt(m_tokens, at) && (at == start || !isPlusOrMinus(m_list[at - 1]))) {
                return at;
            }
            const bool mayHoldIt =
                m_list[at].is(TokenKind::Open) &&
                (at == start || m_list[at - 1].is(TokenKind::Fraction) || m_list[after(at)].is(TokenKind::Divide));
            const std::size_t last = after(at) - 3;
            if (mayHoldIt && last > at && isDifferentialAt(m_tokens, last) && !isPlusOrMinus(m_list[last - 1])) {
                return last;
            }
        }
        return std::nullopt;
    }

    struct Integrand {
        TokenList tokens;
        TokenList variable;
        std::size_t end;
    };

    Integrand integrandFrom(std::size_t start) {
        const auto found = differentialFrom(start);
        if (!found) {
            return {slice({start, endOfSum(start)}), {}, endOfSum(start)};
        }
        Integrand integrand{slice({start, *found}), {m_list[*found + 1]}, *found + 2};
        if (*found == start || !m_list[*found - 1].endsOperand()) {
            integrand.tokens.push_back(made(TokenKind::Number, m_list[*found].span, "1"));
        }
        const auto opened = std::ranges::count_if(integrand.tokens, &Token::opens);
        const bool isInside = opened > std::ranges::count(integrand.tokens, TokenKind::Close, &Token::kind);
        if (isInside || m_list[integrand.end].is(TokenKind::Divide)) {
            const std::size_t end = endOfTerm(integrand.end + (isInside ? 1 : 0));
            std::ranges::copy(slice({std::exchange(integrand.end, end), end}), std::back_inserter(integrand.tokens));
        }
        return integrand;
    }

    void rewriteIntegral(std::size_t sign) {
        std::size_t start = sign + 1;
        const TokenList from = takeBound(start, TokenKind::Lower);
        const TokenList to = takeBound(start, TokenKind::Caret);
        const Integrand integrand = integrandFrom(start);
        if (from.empty() != to.empty() || integrand.tokens.empty() || (integrand.variable.empty() && m_integrals > 1)) {
            m_diagnostics.reject(
                {.code = ErrorCode::Syntax,
                 .message = Message("incomplete-integral", "Write an integral as ∫ x^2 dx, or as ∫_0^1 x^2 dx."),
                 .span = m_list[sign].span,
                 .unfinished = m_list[integrand.end].is(TokenKind::End)});
        }
        const TokenRange whole{sign, integrand.end};
        replace(whole, call("integrate", {integrand.tokens, integrand.variable, from, to}, spanOf(whole)));
    }

    /// integrate(P dx), diff(P, x, 2) and diff(P, x, y).
    void rewriteCall(std::size_t word) {
        const std::string typed(m_tokens.textOf(m_list[word]));
        const auto known = vocabulary::callNamed(typed);
        const TokenRange whole{word, after(word + 1)};
        std::size_t comma = word + 2;
        while (!endsFormula(comma)) {
            comma = after(comma);
        }
        if (typed == "integrate" && comma > word + 4 && endsInDifferential({word + 2, comma})) {
            const bool isAlone = comma + 1 == whole.end || !m_list[comma + 1].is(TokenKind::Variable);
            const Token variable = m_list[comma - 1];
            replace({comma - 2, comma},
                    isAlone ? TokenList{made(TokenKind::Comma, variable.span), variable} : TokenList());
        } else if (known && known->operation == "derive") {
            const TokenList variables = variablesOfDerivative({comma, whole.end - 1}, typed == "diff");
            if (variables.size() > 1 || (variables.size() == 1 && whole.end != comma + 3)) {
                replace(whole, derivative(slice({word + 2, comma}), variables, spanOf(whole)));
            }
        }
    }

    /// ", x, 2, y" is x, x and y; and for MATLAB's diff, ", 2" is no variable twice. None for other arguments.
    TokenList variablesOfDerivative(TokenRange arguments, bool takesOrderAlone) const {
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
            } else if (mayBeOrder && m_tokens.skip(at, TokenKind::Number) && digits.size() < 5 &&
                       std::stoul(digits) > 0) {
                const std::size_t more = std::stoul(digits) - (variables.empty() ? 0 : 1);
                variables.insert(variables.end(), more, Token(variables.empty() ? argument : variables.back()));
            } else {
                return {};
            }
        }
        return variables;
    }

    /// The d stands nowhere else, and its letter is a variable of the formula, or that has none.
    bool endsInDifferential(TokenRange range) const {
        const std::size_t d = range.end - 2;
        if (!isDifferentialAt(m_tokens, d) || m_list[d + 1].afterSpace || !m_list[d - 1].endsOperand()) {
            return false;
        }
        const TokenList rest = slice({range.first, d});
        const auto countOf = [&](std::optional<std::string_view> name) {
            return std::ranges::count_if(rest, [&](const Token& token) {
                return token.is(TokenKind::Variable) && (!name || m_tokens.textOf(token) == *name);
            });
        };
        const bool standsApart =
            m_list[d].afterSpace || m_list[d - 1].is(TokenKind::Close) || !m_list[d - 1].isBareLetter;
        return standsApart && countOf("d") == 0 &&
               (countOf(m_tokens.textOf(m_list[d + 1])) > 0 || (countOf({}) == 0 && m_list[d].afterSpace));
    }

    /// A copy from a page often loses the ∫.
    void askAboutLastDifferential() {
        const std::size_t end = m_list.size() - 1;
        if (end < 3 || std::ranges::any_of(m_list, &Token::relates) || !endsInDifferential({0, end})) {
            return;
        }
        const Token& d = m_list[end - 2];
        if (d.afterSpace || m_list[end - 3].is(TokenKind::Close)) {
            m_diagnostics.ambiguity(Message("differential-or-product", "Is %1 the end of an integral, or a product?"),
                                    spanOf({end - 2, end}),
                                    {{Interpretation::Integral, {insertion(m_list.front().span.start, "∫ ")}},
                                     {Interpretation::Factors, {insertion(d.span.end, "*")}}});
        }
    }

    Tokens& m_tokens;
    TokenList& m_list;
    Diagnostics& m_diagnostics;
    std::size_t m_count = 0;
    std::ptrdiff_t m_integrals = 0;
};

} // namespace

std::optional<std::size_t> endOfDerivativeOfLetter(const Tokens& tokens, std::size_t at) {
    const auto sign = leibnizSignAt(tokens, at);
    const bool isOfLetter = sign && sign->operand.end == sign->operand.first + 1 &&
                            tokens.list[sign->operand.first].is(TokenKind::Variable);
    return isOfLetter ? std::optional(sign->whole.end) : std::nullopt;
}

bool rewriteCalculus(Tokens& tokens, Diagnostics& diagnostics) {
    // Long input has none of these, as a rule.
    const auto has = [&tokens](std::string_view text) { return tokens.texts.find(text) != std::string::npos; };
    return (has("d") || has("'") || has("∫") || has("∂")) && CalculusRewriter(tokens, diagnostics).run();
}

} // namespace polycalc::reading
