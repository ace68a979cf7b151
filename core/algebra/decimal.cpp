#include "core/algebra/decimal.h"

#include <cmath>

namespace polycalc {

Rational Decimal::value() const {
    const Rational size = Rational::fromDecimal(digits) * pow(Rational(10), exponent + 1 - std::ssize(digits));
    return negative ? -size : size;
}

bool Decimal::needsPowerOfTen() const {
    constexpr std::int64_t maxZeros = 8;
    return exponent < -maxZeros || exponent >= std::ssize(digits) + (isExact ? 2 * maxZeros : 0);
}

std::string Decimal::significand() const {
    const std::int64_t whole = needsPowerOfTen() ? 1 : exponent + 1;
    if (whole <= 0) {
        return "0." + std::string(static_cast<std::size_t>(-whole), '0') + digits;
    }
    const auto point = static_cast<std::size_t>(whole);
    return point >= digits.size() ? digits + std::string(point - digits.size(), '0')
                                  : std::string(digits).insert(point, ".");
}

std::string Decimal::toString() const {
    return (negative ? "-" : "") + significand() + (needsPowerOfTen() ? "e" + std::to_string(exponent) : "");
}

Decimal roundToDigits(const Rational& value, int digits) {
    if (value.isZero()) {
        return {};
    }
    const Rational size = abs(value);
    Decimal result{.negative = value.sign() < 0};
    result.exponent =
        static_cast<std::int64_t>(std::floor(size.numerator().digitCount() - size.denominator().digitCount()));
    // The logarithm may be off by one next to a power of ten.
    const Rational lowest = pow(Rational(10), digits - 1);
    Rational scaled = size * pow(Rational(10), digits - 1 - result.exponent);
    for (; scaled < lowest; --result.exponent) {
        scaled *= 10;
    }
    for (; scaled >= lowest * 10; ++result.exponent) {
        scaled /= 10;
    }
    result.isExact = scaled.isInteger();
    result.digits = floor(scaled + Rational(1, 2)).toString();
    if (std::ssize(result.digits) > digits) {
        result.digits.pop_back();
        ++result.exponent;
    }
    if (result.isExact) {
        result.digits.erase(result.digits.find_last_not_of('0') + 1);
    }
    return result;
}

} // namespace polycalc
