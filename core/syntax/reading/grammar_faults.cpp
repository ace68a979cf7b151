#include "core/syntax/reading/grammar_faults.h"

namespace polycalc::reading {

namespace {

/// For "x + 1, x + 2": each formula between the commas outside all brackets.
std::vector<Edits> itemsAlone(const Tokens& tokens) {
    constexpr std::size_t most = 12;
    const auto& list = tokens.list;
    std::vector<Edits> fixes;
    std::uint32_t start = 0;
    for (std::size_t at = 0; at < list.size() && fixes.size() < most; ++at) {
        if (list[at].is(TokenKind::Comma) || (list[at].is(TokenKind::End) && !fixes.empty())) {
            fixes.push_back({{{0, start}, ""}, {{list[at].span.start, list.back().span.end}, ""}});
            start = list[at].span.end;
        }
        at = list[at].opens() ? tokens.partnerOf(at) : at;
    }
    return fixes;
}

} // namespace

void rejectMissingOperand(const Tokens& tokens, std::size_t at, const Diagnostics& diagnostics) {
    const Token& token = tokens.list[at];
    const Edits removal{{token.span, ""}};
    if (at == 0 && token.is(TokenKind::End)) {
        diagnostics.reject(
            {.code = ErrorCode::Syntax,
             .message = Message("empty", "There is nothing to read. Type a polynomial, such as x^2 - 1."),
             .span = token.span,
             .unfinished = true});
    }
    if (at == 0 || (tokens.list[at - 1].opens() && !token.is(TokenKind::Close))) {
        diagnostics.rejectSyntax(
            Message("nothing-before", "Something is missing before %1.").with(diagnostics.quote(token.span)),
            token.span, {removal});
    }
    const Token& previous = tokens.list[at - 1];
    const Edits previousRemoval{{previous.span, ""}};
    if (previous.opens()) {
        const Span both = spanning(previous.span, token.span);
        diagnostics.rejectSyntax(Message("empty-brackets", "There is nothing between these brackets."), both,
                                 {{{both, ""}}});
    }
    if (token.is(TokenKind::End) || token.is(TokenKind::Close)) {
        diagnostics.reject(
            {.code = ErrorCode::Syntax,
             .message =
                 Message("nothing-after", "Something is missing after %1.").with(diagnostics.quote(previous.span)),
             .span = previous.span,
             .unfinished = token.is(TokenKind::End)},
            {previousRemoval});
    }
    diagnostics.rejectSyntax(Message("nothing-between", "Something is missing between %1 and %2.")
                                 .with(diagnostics.quote(previous.span))
                                 .with(diagnostics.quote(token.span)),
                             token.span, {removal, previousRemoval});
}

void rejectLeftover(const Tokens& tokens, std::size_t at, const Diagnostics& diagnostics) {
    const Token& token = tokens.list[at];
    switch (token.kind) {
    case TokenKind::Equals:
        diagnostics.rejectSyntax(Message("stray-equals", "An equation has one = sign, outside all brackets."),
                                 token.span);
    case TokenKind::Inequality:
    case TokenKind::And:
    case TokenKind::Or:
        diagnostics.rejectSyntax(
            Message("stray-relation", "%1 cannot stand inside a formula.").with(diagnostics.quote(token.span)),
            token.span);
    case TokenKind::Prime:
        diagnostics.rejectSyntax(
            Message("prime", "A prime belongs after a bracket, as in (x^2 + 1)', or after a defined name."),
            token.span);
    case TokenKind::Comma:
        diagnostics.rejectSyntax(
            Message("stray-comma", "A comma belongs inside a number, a list of numbers or a call."), token.span,
            itemsAlone(tokens));
    default:
        diagnostics.rejectSyntax(Message("second-exponent",
                                         "This would be a second exponent. Use brackets to show what "
                                         "it raises."),
                                 token.span);
    }
}

} // namespace polycalc::reading
