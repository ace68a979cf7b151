#pragma once

#include <streambuf>
#include <string>
#include <string_view>

namespace polycalc {

/// Bytes in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a mark, as UTF-8 with \n for every line end.
/// Fails with `bad-request` on a file that is no text.
std::string decodeText(std::string_view bytes);

/// Reads and decodes a file. Fails with `bad-request`, or `too-large` past the limit on input.
std::string readTextFile(const std::string& path);
std::string readText(std::streambuf& source);

/// With the reason that `errno` gives.
[[noreturn]] void failToRead(const std::string& name);

} // namespace polycalc
