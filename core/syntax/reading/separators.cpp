#include "core/syntax/reading/separators.h"

#include "core/base/text.h"
#include "core/base/utf8.h"

#include <algorithm>
#include <functional>
#include <span>

namespace polycalc::reading {
namespace {

bool isLetterToken(const Token& token) {
    return token.is(TokenKind::Variable) || token.is(TokenKind::Name);
}

/// The tokens from a separator or a line break up to the next.
bool hasRelation(std::span<const Token> tokens) {
    const auto end = std::ranges::find_if(
        tokens, [](const Token& token) { return token.separates() || token.is(TokenKind::LineBreak); });
    return std::any_of(tokens.begin(), end, std::mem_fn(&Token::relates));
}

/// Whether a statement could start here, after one that ends before it. A minus could if it clings to what follows.
bool mayStartStatement(const Tokens& tokens, std::size_t at) {
    const Token& token = tokens.list[at];
    return token.afterSpace && tokens.list[at - 1].endsOperand() &&
           (token.startsAtom() || (token.is(TokenKind::Minus) && !tokens.list[at + 1].afterSpace));
}

class ChainChecker {
public:
    ChainChecker(Tokens& tokens, Diagnostics& diagnostics)
        : m_tokens(tokens), m_list(tokens.list), m_diagnostics(diagnostics) {}

    void run() {
        std::vector<Statement> open(1);
        for (std::size_t at = 0; at < m_list.size(); ++at) {
            const Token& token = m_list[at];
            if (token.opens()) {
                open.push_back({at + 1});
            } else if (token.is(TokenKind::Close)) {
                open.pop_back();
            } else if (token.separates()) {
                open.back() = {at + 1};
            } else if (token.relates()) {
                checkMember(open.back(), at);
                open.back().lastRelation = at;
            }
        }
    }

private:
    struct Statement {
        std::size_t start = 0;
        std::optional<std::size_t> lastRelation{};
    };

    bool hasLetter(std::size_t from, std::size_t end) const {
        return std::ranges::any_of(std::span(m_list).subspan(from, end - from), isLetterToken);
    }

    /// The member of a chain that ends at this relation.
    void checkMember(Statement& statement, std::size_t end) {
        int depth = 0;
        std::optional<std::size_t> gap;
        for (std::size_t at = statement.lastRelation.value_or(end) + 1; at < end; ++at) {
            if (depth == 0 && takeConnective(at)) {
                statement.start = at + 1;
                return;
            }
            if (depth == 0 && !gap && (mayStartStatement(m_tokens, at) || hasComma(m_list[at])) &&
                hasLetter(statement.start, at)) {
                gap = at;
            }
            depth += static_cast<int>(m_list[at].opens()) - static_cast<int>(m_list[at].is(TokenKind::Close));
        }
        if (gap) {
            ask(*gap);
        }
    }

    /// Spanish and Portuguese have words of one letter for "and" and "or".
    bool takeConnective(std::size_t at) {
        Token& token = m_list[at];
        const Token& next = m_list[at + 1];
        if (!token.isBareLetter || !isListed(m_tokens.textOf(token), " y e o ") || !mayStartStatement(m_tokens, at) ||
            !mayStartStatement(m_tokens, at + 1) || next.relates()) {
            return false;
        }
        const bool isOr = m_tokens.textOf(token) == "o";
        m_diagnostics.note(isOr ? Message("letter-for-or", "%1 is read as “or”.")
                                : Message("letter-for-and", "%1 is read as “and”."),
                           token.span);
        token.kind = isOr ? TokenKind::Or : TokenKind::And;
        token.isBareLetter = false;
        return true;
    }

    std::string_view typedOf(const Token& token) const { return utf8::slice(m_diagnostics.text(), token.span); }

    bool hasComma(const Token& token) const {
        return token.isNumeral() && !isDigits(m_tokens.textOf(token)) && typedOf(token).find(',') != std::string::npos;
    }

    [[noreturn]] void ask(std::size_t at) const {
        const Token& token = m_list[at];
        Span place{m_list[at - 1].span.end, token.span.start};
        std::string join = token.is(TokenKind::Minus) ? " - " : "*";
        if (!mayStartStatement(m_tokens, at)) {
            const auto comma = token.span.start + static_cast<std::uint32_t>(typedOf(token).find(','));
            place = {comma, comma + 1};
            join = ".";
        }
        const Span joined{place.start, token.is(TokenKind::Minus) ? token.span.end : place.end};
        m_diagnostics.reject(
            {.code = ErrorCode::Ambiguous,
             .message = Message("chain-or-system", "Does a new statement start here, or is this one chain?"),
             .span = Span{place.start, std::max(place.end, token.span.end)}},
            {{{place, "; "}}, {{joined, join}}});
    }

    Tokens& m_tokens;
    std::vector<Token>& m_list;
    Diagnostics& m_diagnostics;
};

} // namespace

void separateLines(Tokens& tokens) {
    std::vector<Token> kept;
    bool relates = false;
    for (std::size_t at = 0; at < tokens.list.size(); ++at) {
        Token token = tokens.list[at];
        if (token.is(TokenKind::LineBreak)) {
            const Token& next = tokens.list[at + 1];
            const bool isSigned = next.is(TokenKind::Minus) || next.is(TokenKind::Plus);
            const bool startsAnew =
                next.startsAtom() || (isSigned && relates && hasRelation(std::span(tokens.list).subspan(at + 1)));
            if (!kept.empty() && kept.back().is(TokenKind::Comma)) {
                continue;
            }
            token.kind = startsAnew && !kept.empty() && kept.back().endsOperand() ? TokenKind::Comma : token.kind;
        }
        relates = !token.separates() && (relates || token.relates());
        kept.push_back(token);
    }
    tokens.list = std::move(kept);
}

void checkChains(Tokens& tokens, Diagnostics& diagnostics) {
    if (std::ranges::count_if(tokens.list, &Token::relates) > 1) {
        ChainChecker(tokens, diagnostics).run();
    }
}

} // namespace polycalc::reading
