#include "core/evaluation/plain_number.h"

namespace polycalc {

std::optional<Rational> plainNumberOf(Node node) {
    constexpr int highestExponent = 1000;
    if (node.is(Kind::Number)) {
        return Rational::fromDecimal(node.text());
    }
    if (node.is(Kind::Negative)) {
        const std::optional<Rational> size = plainNumberOf(node[0]);
        return size ? std::optional(-*size) : std::nullopt;
    }
    if (!node.is(Kind::Product) || node.size() != 2 || !node[1].is(Kind::Power) || !isNumber(node[1][0], "10")) {
        return std::nullopt;
    }
    const std::optional<Rational> mantissa = plainNumberOf(node[0]);
    const std::optional<Rational> exponent = plainNumberOf(node[1][1]);
    const auto whole = exponent && abs(*exponent) <= highestExponent ? exponent->toInteger() : std::nullopt;
    return mantissa && whole ? std::optional(*mantissa * pow(Rational(10), *whole)) : std::nullopt;
}

} // namespace polycalc
