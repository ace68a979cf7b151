#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace polycalc {

constexpr bool isAmong(char32_t code, std::u32string_view codes) {
    return codes.find(code) != std::u32string_view::npos;
}

/// For a list in which each word stands between spaces.
inline bool isListed(std::string_view word, std::string_view list) {
    return list.find(' ' + std::string(word) + ' ') != std::string_view::npos;
}

/// For a word of ASCII letters.
inline std::string lowerCased(std::string_view word) {
    std::string lower(word);
    std::ranges::transform(lower, lower.begin(), [](char letter) { return static_cast<char>(letter | 0x20); });
    return lower;
}

} // namespace polycalc
