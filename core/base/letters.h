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
    for (const char each : text) {
        if (each < '0' || each > '9') {
            return false;
        }
    }
    return !text.empty();
}

/// Whether this is a Latin or Greek letter that is not a mere variant of another.
bool isLetter(char32_t code);

std::string_view trimmed(std::string_view text);

} // namespace polycalc
