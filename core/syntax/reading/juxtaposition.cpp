#include "core/syntax/reading/juxtaposition.h"

namespace polycalc::reading {
namespace {

/// Where a fraction of whole numbers, 1/2 or \frac{1}{2}, ends if it starts at `at`.
std::optional<std::size_t> endOfCommonFraction(const Tokens& tokens, std::size_t at) {
    const auto argument = [&] {
        return tokens.skip(at, TokenKind::Number) ||
               (tokens.skip(at, TokenKind::Open) && tokens.skip(at, TokenKind::Number) &&
                tokens.skip(at, TokenKind::Close));
    };
    const bool matches = tokens.skip(at, TokenKind::Fraction)
                             ? argument() && argument() // NOLINT(misc-redundant-expression): each call moves on
                             : tokens.skip(at, TokenKind::Number) && tokens.skip(at, TokenKind::Divide) &&
                                   tokens.skip(at, TokenKind::Number);
    return matches ? std::optional(at) : std::nullopt;
}

std::size_t withoutSigns(const Tokens& tokens, std::size_t at) {
    while (tokens.skip(at, TokenKind::Minus) || tokens.skip(at, TokenKind::Plus)) {
    }
    return at;
}

/// Puts an operator before a token, in place of the one space there.
Edit operatorBefore(const Token& previous, const Token& token, std::string_view text) {
    const bool oneSpace = token.afterSpace && token.span.start == previous.span.end + 1;
    return {{oneSpace ? previous.span.end : token.span.start, token.span.start}, std::string(text)};
}

bool checkMixedNumber(const Tokens& tokens, std::size_t whole, Diagnostics& diagnostics) {
    std::size_t at = whole;
    const auto end = tokens.skip(at, TokenKind::Number) ? endOfCommonFraction(tokens, at) : std::nullopt;
    if (!end) {
        return false;
    }
    const auto& list = tokens.list;
    const Span span = spanning(list[whole].span, list[*end - 1].span);
    diagnostics.ambiguity(
        Message("mixed-number", "Is %1 a mixed number, or a product?"), span,
        {{Interpretation::MixedNumber,
          {insertion(span.start, "("), operatorBefore(list[whole], list[at], " + "), insertion(span.end, ")")}},
         {Interpretation::TimesFraction, {operatorBefore(list[whole], list[at], "*")}}});
    return true;
}

void noteFunctionNotation(const Tokens& tokens, std::size_t name, Diagnostics& diagnostics) {
    const auto& list = tokens.list;
    const std::string_view letter = tokens.textOf(list[name]);
    const bool loneArgument =
        (list[name + 2].is(TokenKind::Variable) || list[name + 2].isNumeral()) && list[name + 3].is(TokenKind::Close);
    const bool functionLetter = letter.size() == 1 && std::string_view("fghFGH").find(letter) != std::string_view::npos;
    if (loneArgument || functionLetter) {
        diagnostics.note(Message("function-notation", "%1(…) is read as %1 times the bracket, not as a function."),
                         list[name].span);
    }
}

/// The second number is at `at`.
[[noreturn]] void rejectAdjacentNumbers(const Tokens& tokens, std::size_t at, const Diagnostics& diagnostics) {
    const Span first = tokens.list[at - 1].span;
    const Span second = tokens.list[at].span;
    const Span gap{first.end, second.start};
    std::vector<Edits> fixes{{{gap, "*"}}, {{gap, ""}}};
    if (const std::string_view digits = tokens.textOf(tokens.list[at]); isDigits(digits) && digits.starts_with("00")) {
        fixes.erase(fixes.begin());
    }
    diagnostics.rejectSyntax(
        Message("adjacent-numbers", "Two numbers stand side by side. Multiply them, or join them?"), second, fixes);
}

} // namespace

void checkAdjacency(const Tokens& tokens, const Factor& previous, Diagnostics& diagnostics) {
    const auto& list = tokens.list;
    const std::size_t first = withoutSigns(tokens, previous.first);
    const Token& last = list[previous.end - 1];
    const Token& next = list[previous.end];
    const bool isLoneToken = first + 1 == previous.end;
    if (isLoneToken && last.is(TokenKind::Variable) && next.is(TokenKind::Open)) {
        noteFunctionNotation(tokens, first, diagnostics);
    }
    if (std::size_t at = previous.end; next.afterSpace && tokens.skip(at, TokenKind::Open) &&
                                       tokens.skip(at, TokenKind::Number) && tokens.skip(at, TokenKind::Close) &&
                                       list[at].is(TokenKind::End)) {
        diagnostics.note(Message("tag-as-factor", "%1 is read as a factor, not as the number of an equation."),
                         spanning(next.span, list[at - 1].span));
    }
    if ((isLoneToken && checkMixedNumber(tokens, first, diagnostics)) ||
        (!next.isNumeral() && !next.is(TokenKind::VulgarFraction))) {
        return;
    }
    const bool endsInRaisedDigit = last.span.start == last.span.end && next.isNumeral();
    if ((last.isNumeral() && !list[first].is(TokenKind::Fraction)) || endsInRaisedDigit ||
        list[first].is(TokenKind::VulgarFraction)) {
        rejectAdjacentNumbers(tokens, previous.end, diagnostics);
    }
    if (!previous.isPower &&
        (list[first].is(TokenKind::Variable) || list[first].is(TokenKind::Name) || list[first].is(TokenKind::Open))) {
        diagnostics.ambiguity(Message("power-or-product", "Is the number at the end of %1 a power, or a factor?"),
                              spanning(list[first].span, next.span),
                              {{Interpretation::Power, {operatorBefore(last, next, "^")}},
                               {Interpretation::Product, {operatorBefore(last, next, "*")}}});
    }
}

void checkDivision(const Tokens& tokens, const Division& division, Diagnostics& diagnostics) {
    const auto& list = tokens.list;
    const std::size_t slash = division.slash;
    const bool betweenNumbers =
        list[slash - 1].isNumeral() && list[slash + 1].isNumeral() && division.afterDenominator == slash + 2;
    const Span fraction = spanning(list[slash - 1].span, list[slash + 1].span);
    if (division.end == division.afterDenominator) {
        if (betweenNumbers && slash >= 3 && list[slash - 2].is(TokenKind::Caret) && !list[slash].afterSpace) {
            diagnostics.note(Message("power-then-division", "In %1 the power is taken first, and then divided."),
                             spanning(list[slash - (list[slash - 3].is(TokenKind::Close) ? 2 : 3)].span, fraction));
        }
        return;
    }
    const std::size_t numerator = withoutSigns(tokens, division.numerator);
    // In "2 1/2x" the question about the mixed number comes first, and its fixes settle this one too.
    const bool isMixed = numerator + 2 == slash && list[numerator].isNumeral();
    if (betweenNumbers && (numerator + 1 == slash || isMixed)) {
        diagnostics.note(
            Message("fraction-coefficient", "%1 is read as a coefficient: what follows is multiplied by it."),
            fraction);
        return;
    }
    const Span all = spanning(list[division.term].span, list[division.end - 1].span);
    diagnostics.ambiguity(
        Message("division-reach", "In %1, is everything after the slash below the line, or only its first part?"), all,
        {{Interpretation::WholeDenominator, {insertion(list[slash + 1].span.start, "("), insertion(all.end, ")")}},
         {Interpretation::FirstDenominator,
          {insertion(all.start, "("), insertion(list[division.afterDenominator - 1].span.end, ")")}}});
}

} // namespace polycalc::reading
