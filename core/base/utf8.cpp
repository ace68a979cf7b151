#include "core/base/utf8.h"

#include <algorithm>
#include <array>
#include <utf8proc.h>

namespace polycalc::utf8 {
namespace {

/// The number of bytes in the first code point, or a negative number where they are faulty.
utf8proc_ssize_t decode(std::string_view text, utf8proc_int32_t& code) {
    return utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                            static_cast<utf8proc_ssize_t>(text.size()), &code);
}

std::string_view skipped(std::string_view text, std::uint32_t count) {
    for (; count > 0 && !text.empty(); --count) {
        take(text);
    }
    return text;
}

} // namespace

char32_t take(std::string_view& text) {
    utf8proc_int32_t code = static_cast<unsigned char>(text.front());
    const utf8proc_ssize_t size = code < 0x80 ? 1 : decode(text, code);
    text.remove_prefix(size > 0 ? static_cast<std::size_t>(size) : 1);
    return size > 0 ? static_cast<char32_t>(code) : replacement;
}

void append(std::string& text, char32_t code) {
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    std::array<utf8proc_uint8_t, 4> bytes{};
    const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
    text.append(bytes.begin(), bytes.begin() + size);
}

std::string encoded(char32_t code) {
    std::string text;
    append(text, code);
    return text;
}

bool isValid(std::string_view text) {
    const auto* firstWide =
        std::ranges::find_if(text, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; });
    text.remove_prefix(static_cast<std::size_t>(firstWide - text.begin()));
    while (!text.empty()) {
        const std::size_t before = text.size();
        if (take(text) == replacement && before - text.size() == 1) {
            return false;
        }
    }
    return true;
}

std::uint32_t length(std::string_view text) {
    std::uint32_t count = 0;
    for (; !text.empty(); ++count) {
        take(text);
    }
    return count;
}

std::size_t columns(std::string_view text) {
    std::size_t count = 0;
    while (!text.empty()) {
        count += static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(take(text))));
    }
    return count;
}

std::string_view slice(std::string_view text, Span span) {
    text = skipped(text, span.start);
    return text.substr(0, text.size() - skipped(text, span.end - span.start).size());
}

std::string shortened(std::string_view text, std::uint32_t most) {
    const std::uint32_t count = length(text);
    const std::string kept = count <= most ? std::string(text)
                                           : std::string(slice(text, {0, most / 2})) + "…" +
                                                 std::string(skipped(text, count - (most - 1) / 2));
    std::string valid;
    for (std::string_view rest = kept; !rest.empty();) {
        append(valid, take(rest));
    }
    return valid;
}

} // namespace polycalc::utf8
