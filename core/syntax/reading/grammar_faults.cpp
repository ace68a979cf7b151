#include "core/syntax/reading/grammar_faults.h"

namespace polycalc::reading {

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
        diagnostics.rejectSyntax(Message("prime", "For a derivative, use the Derivative operation, or write diff(…)."),
                                 token.span);
    case TokenKind::Comma:
        diagnostics.rejectSyntax(
            Message("stray-comma", "A comma belongs inside a number, a list of numbers or a call."), token.span,
            {{{token.span, ""}}});
    default:
        diagnostics.rejectSyntax(Message("second-exponent",
                                         "This would be a second exponent. Use brackets to show what "
                                         "it raises."),
                                 token.span);
    }
}

} // namespace polycalc::reading
