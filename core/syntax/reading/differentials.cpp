#include "core/syntax/reading/differentials.h"

namespace polycalc::reading {
namespace {

bool isD(const Tokens& tokens, std::size_t at) {
    const Token& token = tokens.list[at];
    return token.is(TokenKind::Variable) && (tokens.textOf(token) == "d" || tokens.textOf(token) == "∂");
}

/// Moves past a whole exponent, and returns it; 1 if there is none.
std::size_t takeOrder(const Tokens& tokens, std::size_t& at) {
    std::size_t end = at;
    const bool isRaised = tokens.skip(end, TokenKind::SuperscriptOpen);
    if (!isRaised && !tokens.skip(end, TokenKind::Caret)) {
        return 1;
    }
    const bool isBracketed = isRaised || tokens.skip(end, TokenKind::Open);
    const std::string digits(tokens.textOf(tokens.list[end]));
    if (!tokens.skip(end, TokenKind::Number) || (isBracketed && !tokens.skip(end, TokenKind::Close))) {
        return 1;
    }
    at = end;
    return digits.size() > 4 ? mostCalculusSigns + 1 : std::stoul(digits);
}

/// Moves past differentials such as dx², until their orders add up.
std::optional<std::vector<Token>> takeDifferentials(const Tokens& tokens, std::size_t& at, std::size_t order) {
    std::vector<Token> variables;
    while (variables.size() < order && isDifferentialAt(tokens, at)) {
        const Token& variable = tokens.list[at + 1];
        at += 2;
        variables.insert(variables.end(), takeOrder(tokens, at), variable);
    }
    return variables.size() == order && order > 0 ? std::optional(variables) : std::nullopt;
}

} // namespace

std::optional<LeibnizSign> leibnizSignAt(const Tokens& tokens, std::size_t at) {
    const auto& list = tokens.list;
    LeibnizSign sign{{at, at}, {}, {}};
    const bool isStacked = tokens.skip(at, TokenKind::Fraction);
    const std::size_t opening = at;
    const bool isBracketed = tokens.skip(at, TokenKind::Open);
    if (!isD(tokens, at)) {
        return std::nullopt;
    }
    const std::size_t order = takeOrder(tokens, ++at);
    sign.operand = {at, at};
    if (isBracketed) {
        sign.operand.end = tokens.partnerOf(opening);
    } else if (!isStacked && list[at].is(TokenKind::Open)) {
        sign.operand.end = tokens.partnerOf(at) + 1;
    } else if (!isStacked && list[at].endsOperand() && !list[at].is(TokenKind::Close)) {
        ++sign.operand.end;
    }
    at = sign.operand.end + (isBracketed ? 1 : 0);
    if ((!sign.operand.isEmpty() && !list[sign.operand.first].startsAtom()) ||
        (!isStacked && !tokens.skip(at, TokenKind::Divide))) {
        return std::nullopt;
    }
    const bool isBracketedBelow = tokens.skip(at, TokenKind::Open);
    auto variables = takeDifferentials(tokens, at, order);
    if (!variables || (isBracketedBelow && !tokens.skip(at, TokenKind::Close))) {
        return std::nullopt;
    }
    sign.whole.end = at;
    sign.variables = *std::move(variables);
    return sign;
}

bool isDifferentialAt(const Tokens& tokens, std::size_t at) {
    return isD(tokens, at) && tokens.list[at + 1].is(TokenKind::Variable) && !isD(tokens, at + 1);
}

} // namespace polycalc::reading
