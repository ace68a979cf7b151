#pragma once

#include "core/base/error.h"

namespace polycalc::utf8 {

constexpr char32_t replacement = 0xFFFD;

/// Removes and returns the first code point of a text that is not empty. A faulty byte gives `replacement`.
char32_t take(std::string_view& text);
void append(std::string& text, char32_t code);
std::string encoded(char32_t code);

bool isValid(std::string_view text);
std::uint32_t length(std::string_view text);
/// How wide it is on a terminal.
std::size_t columns(std::string_view text);
std::string_view slice(std::string_view text, Span span);
/// At most `most` code points, with … in place of the middle, and `replacement` for each faulty byte.
std::string shortened(std::string_view text, std::uint32_t most = 40);

} // namespace polycalc::utf8
