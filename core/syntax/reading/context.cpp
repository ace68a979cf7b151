#include "core/syntax/reading/context.h"

#include "core/base/utf8.h"
#include "core/syntax/reading/calculus.h"

#include <algorithm>
#include <set>
#include <span>

namespace polycalc::reading {
namespace {

bool joins(const Token& token) {
    return token.kind >= TokenKind::Plus && token.kind <= TokenKind::Equals;
}

[[noreturn]] void rejectSeveralLines(const std::vector<Span>& breaks, const Diagnostics& diagnostics) {
    constexpr std::size_t maxFixes = 100;
    Error error{.code = ErrorCode::Ambiguous,
                .message = Message("several-lines", "These lines look like separate exercises. Which one do you want?"),
                .span = breaks.front()};
    std::string_view rest = diagnostics.text();
    std::uint32_t position = 0;
    for (const Span& lineBreak : std::span(breaks).first(std::min(breaks.size(), maxFixes))) {
        error.fixes.emplace_back(trimmed(utf8::slice(rest, {0, lineBreak.start - position})));
        rest.remove_prefix(utf8::slice(rest, {0, lineBreak.end - position}).size());
        position = lineBreak.end;
    }
    if (breaks.size() < maxFixes) {
        error.fixes.emplace_back(trimmed(rest));
    }
    diagnostics.reject(std::move(error));
}

bool hasIndexAt(const Tokens& tokens, std::size_t at) {
    if (!tokens.list[at].isBareLetter) {
        return false;
    }
    const Token& next = tokens.list[at + 1];
    return next.is(TokenKind::Number) && !next.afterSpace && isDigits(tokens.textOf(next));
}

/// The rule for x1: its letter never stands bare, and the text shows that powers or products are spelled out.
bool indicesAreMeant(const Tokens& tokens) {
    std::set<std::string_view> indexed;
    std::set<std::string_view> bare;
    bool evidence = false;
    for (std::size_t at = 0; at < tokens.list.size(); ++at) {
        const Token& token = tokens.list[at];
        evidence = evidence || token.is(TokenKind::Caret) || token.is(TokenKind::SuperscriptOpen) ||
                   token.is(TokenKind::Times);
        if (hasIndexAt(tokens, at)) {
            indexed.insert(tokens.textOf(token));
            const std::string_view index = tokens.textOf(tokens.list[at + 1]);
            evidence = evidence || index == "0" || index == "1";
        } else if (token.isBareLetter) {
            bare.insert(tokens.textOf(token));
        }
    }
    return evidence &&
           std::ranges::none_of(indexed, [&bare](std::string_view letter) { return bare.contains(letter); });
}

bool mentions(const Tokens& tokens, std::size_t from, std::optional<std::string_view> name) {
    return std::ranges::any_of(std::span(tokens.list).subspan(from), [&](const Token& token) {
        return (token.is(TokenKind::Variable) || token.is(TokenKind::Name)) && (!name || tokens.textOf(token) == *name);
    });
}

/// Where the text goes on after a label such as "f'(x, y) =", "y' =" or "dy/dx =" that starts at `at`.
std::optional<std::size_t> endOfFunctionLabel(const Tokens& tokens, std::size_t at) {
    const auto& list = tokens.list;
    const std::size_t name = at;
    const auto take = [&](TokenKind kind) { return tokens.skip(at, kind); };
    if (const auto end = endOfDerivativeOfLetter(tokens, at); end && list[*end].is(TokenKind::Equals)) {
        const auto letter = std::ranges::find_if(std::span(list).subspan(at), [&tokens](const Token& token) {
            return token.is(TokenKind::Variable) && tokens.textOf(token) != "d" && tokens.textOf(token) != "∂";
        });
        return mentions(tokens, *end, tokens.textOf(*letter)) ? std::nullopt : std::optional(*end + 1);
    }
    if (!take(TokenKind::Variable)) {
        return std::nullopt;
    }
    while (take(TokenKind::Prime)) {
    }
    if (at > name + 1 && take(TokenKind::Equals)) {
        return mentions(tokens, at, tokens.textOf(list[name])) ? std::nullopt : std::optional(at);
    }
    bool matches = take(TokenKind::Open) && take(TokenKind::Variable);
    while (matches && take(TokenKind::Comma)) {
        matches = take(TokenKind::Variable);
    }
    matches = matches && take(TokenKind::Close) && take(TokenKind::Equals);
    return matches && !mentions(tokens, name + 1, tokens.textOf(list[name])) ? std::optional(at) : std::nullopt;
}

/// Likewise after "y =" at the start.
std::optional<std::size_t> endOfLetterLabel(const Tokens& tokens, Diagnostics& diagnostics) {
    const auto& list = tokens.list;
    if (!list[0].is(TokenKind::Variable) || !list[1].is(TokenKind::Equals) ||
        !(mentions(tokens, 2, {}) || list[2].is(TokenKind::ListOpen)) || mentions(tokens, 2, tokens.textOf(list[0]))) {
        return std::nullopt;
    }
    if (const auto end = endOfFunctionLabel(tokens, 2)) {
        return end;
    }
    if (std::ranges::count(std::span(list).subspan(2), TokenKind::Equals, &Token::kind) > 0) {
        return std::nullopt;
    }
    diagnostics.note(Message("label", "“%1” is read as a label, and left out."), spanning(list[0].span, list[1].span));
    return 2;
}

} // namespace

void joinLines(Tokens& tokens, Diagnostics& diagnostics) {
    auto& list = tokens.list;
    std::vector<Span> breaks;
    auto kept = static_cast<std::size_t>(std::ranges::find(list, TokenKind::LineBreak, &Token::kind) - list.begin());
    std::optional<Span> pending;
    for (std::size_t at = kept; at < list.size(); ++at) {
        Token token = list[at];
        if (token.is(TokenKind::LineBreak)) {
            pending = spanning(pending.value_or(token.span), token.span);
            continue;
        }
        // Some books repeat the sign at a line break.
        if (pending && kept > 0 && token.is(list[kept - 1].kind) &&
            (token.is(TokenKind::Times) || token.is(TokenKind::Equals))) {
            continue;
        }
        if (pending && kept > 0 && !token.is(TokenKind::End) && !joins(list[kept - 1])) {
            if (!joins(token)) {
                breaks.push_back(*pending);
            } else if (token.is(TokenKind::Minus)) {
                diagnostics.note(Message("joined-lines", "A line that starts with a minus continues the line above."));
            }
        }
        token.afterSpace = token.afterSpace || pending.has_value();
        pending.reset();
        list[kept++] = token;
    }
    list.resize(kept);
    if (!breaks.empty()) {
        rejectSeveralLines(breaks, diagnostics);
    }
}

void dropOuterBrackets(Tokens& tokens) {
    auto& list = tokens.list;
    if (!list.front().is(TokenKind::Open)) {
        return;
    }
    const auto partner = list.begin() + static_cast<std::ptrdiff_t>(tokens.partnerOf(0));
    if (partner[1].is(TokenKind::End) && std::ranges::count(list, TokenKind::Equals, &Token::kind) > 0) {
        list.erase(partner);
        list.erase(list.begin());
    }
}

void resolveIndices(Tokens& tokens, Diagnostics& diagnostics) {
    auto& list = tokens.list;
    std::optional<bool> meant;
    std::size_t kept = 0;
    while (kept < list.size() && !hasIndexAt(tokens, kept)) {
        ++kept;
    }
    for (std::size_t at = kept; at < list.size(); ++at) {
        Token token = list[at];
        // In \frac x2 the digit is the second argument.
        if (hasIndexAt(tokens, at) && (kept == 0 || !list[kept - 1].is(TokenKind::Fraction))) {
            if (!meant) {
                meant = indicesAreMeant(tokens);
            }
            const Token& index = list[++at];
            token.span.end = index.span.end;
            token.isBareLetter = false;
            tokens.setText(token, std::string(tokens.textOf(token)) + "_" + std::string(tokens.textOf(index)));
            if (*meant) {
                diagnostics.note(Message("indexed-variable", "%1 is read as a variable with an index."), token.span);
            } else {
                diagnostics.ambiguity(Message("power-or-index", "Is the number in %1 a power, or an index?"),
                                      token.span,
                                      {{Interpretation::Power, {insertion(index.span.start, "^")}},
                                       {Interpretation::Index, {insertion(index.span.start, "_")}}});
            }
        }
        list[kept++] = token;
    }
    list.resize(kept);
}

void resolveBracketedIndices(Tokens& tokens, Diagnostics& diagnostics) {
    auto& list = tokens.list;
    if (tokens.texts.find('[') == std::string::npos) {
        return;
    }
    const auto hasIndex = [&](std::size_t at) {
        const Token& bracket = list[++at];
        return !bracket.afterSpace && tokens.textOf(bracket) == "[" && tokens.skip(at, TokenKind::Open) &&
               tokens.skip(at, TokenKind::Number) && tokens.skip(at, TokenKind::Close);
    };
    std::set<std::string> bare;
    for (std::size_t at = 0; at < list.size(); ++at) {
        if (list[at].isBareLetter && !hasIndex(at)) {
            bare.emplace(tokens.textOf(list[at]));
        }
    }
    std::size_t kept = 0;
    for (std::size_t at = 0; at < list.size(); ++at) {
        Token token = list[at];
        if (const std::string letter(tokens.textOf(token));
            token.isBareLetter && hasIndex(at) && tokens.names->find(letter) == nullptr) {
            const std::string index = "_" + std::string(tokens.textOf(list[at + 2]));
            const Span brackets = spanning(list[at + 1].span, list[at + 3].span);
            token.span.end = brackets.end;
            token.isBareLetter = false;
            tokens.setText(token, letter + index);
            diagnostics.note(Message("indexed-variable", "%1 is read as a variable with an index."), token.span);
            if (bare.contains(letter)) {
                diagnostics.ambiguity(
                    Message("index-or-footnote", "Is %1 an index, or a footnote?"), brackets,
                    {{Interpretation::Index, {{brackets, index}}}, {Interpretation::Footnote, {{brackets, ""}}}});
            }
            at += 3;
        }
        list[kept++] = token;
    }
    list.resize(kept);
}

bool markNames(Tokens& tokens) {
    bool any = false;
    for (Token& token : tokens.list) {
        if (token.is(TokenKind::Variable) && tokens.names->find(tokens.textOf(token)) != nullptr) {
            token.kind = TokenKind::Name;
            any = true;
        }
    }
    return any;
}

void dropLabels(Tokens& tokens, const ReadOptions& options, Diagnostics& diagnostics) {
    auto& list = tokens.list;
    // From the right, so that the positions stay true.
    int depth = 0;
    for (std::size_t at = list.size() - 1; options.takesStatements && at-- > 0;) {
        depth += static_cast<int>(list[at].is(TokenKind::Close)) - static_cast<int>(list[at].opens());
        if (const auto end = depth == 0 && list[at].separates() ? endOfFunctionLabel(tokens, at + 1) : std::nullopt) {
            list.erase(list.begin() + static_cast<std::ptrdiff_t>(at + 1),
                       list.begin() + static_cast<std::ptrdiff_t>(*end));
        }
    }
    std::optional<std::size_t> end = endOfFunctionLabel(tokens, 0);
    if (!end && !options.lettersAreNoLabels && !options.takesStatements) {
        end = endOfLetterLabel(tokens, diagnostics);
    }
    if (!end && options.takesStatements && list[0].is(TokenKind::Variable) && list[1].is(TokenKind::Equals)) {
        end = endOfFunctionLabel(tokens, 2);
    }
    if (end) {
        list.erase(list.begin(), list.begin() + static_cast<std::ptrdiff_t>(*end));
    }
}

} // namespace polycalc::reading
