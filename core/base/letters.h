#pragma once

#include <string_view>

namespace polycalc {

constexpr bool isDigit(char32_t code) {
    return code >= '0' && code <= '9';
}

constexpr bool isAsciiLetter(char32_t code) {
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
}

/// Whether the text is one or more of the digits 0 to 9.
constexpr bool isDigits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// Whether this is a Latin or Greek letter that is not a mere variant of another.
bool isLetter(char32_t code);

std::string_view trimmed(std::string_view text);

} // namespace polycalc
