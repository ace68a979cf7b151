#include "core/syntax/files/text_file.h"

#include "core/base/limits.h"
#include "core/base/utf8.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <system_error>

namespace polycalc {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
    std::string_view mark;
    std::size_t width;
    bool bigEndian;
};

constexpr auto wideEncodings = std::to_array<WideEncoding>({
    {"\xFF\xFE\0\0"sv, 4, false},
    {"\0\0\xFE\xFF"sv, 4, true},
    {"\xFF\xFE", 2, false},
    {"\xFE\xFF", 2, true},
});

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

std::string fromWide(std::string_view bytes, std::size_t width, bool bigEndian) {
    const auto takeUnit = [&] {
        char32_t unit = 0;
        for (std::size_t at = 0; at < width; ++at) {
            unit = unit << 8U | static_cast<unsigned char>(bytes[bigEndian ? at : width - 1 - at]);
        }
        bytes.remove_prefix(width);
        return unit;
    };
    std::string text;
    while (bytes.size() >= width) {
        char32_t code = takeUnit();
        if (code >= 0xD800 && code < 0xDC00 && bytes.size() >= width) {
            const char32_t low = takeUnit();
            code =
                low >= 0xDC00 && low < 0xE000 ? 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00) : utf8::replacement;
        }
        utf8::append(text, (code >= 0xD800 && code < 0xE000) || code > 0x10FFFF ? utf8::replacement : code);
    }
    if (!bytes.empty()) {
        utf8::append(text, utf8::replacement);
    }
    return text;
}

std::string fromWindows1252(std::string_view bytes) {
    constexpr std::u32string_view from0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    std::string text;
    for (const char byte : bytes) {
        const char32_t code = static_cast<unsigned char>(byte);
        utf8::append(text, code >= 0x80 && code < 0xA0 ? from0x80[code - 0x80] : code);
    }
    return text;
}

/// Decides line by line: a file that two programs wrote to may hold both encodings.
std::string fromNarrow(std::string_view bytes) {
    if (bytes.starts_with(utf8Mark)) {
        bytes.remove_prefix(utf8Mark.size());
    }
    std::string text;
    while (!bytes.empty()) {
        const std::string_view line = bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
        bytes.remove_prefix(line.size());
        text += utf8::isValid(line) ? std::string(line) : fromWindows1252(line);
    }
    return text;
}

std::string toUtf8(std::string_view bytes) {
    for (const WideEncoding& encoding : wideEncodings) {
        if (bytes.starts_with(encoding.mark)) {
            return fromWide(bytes.substr(encoding.mark.size()), encoding.width, encoding.bigEndian);
        }
    }
    // With no mark, UTF-16 shows by the zero half of each ASCII character.
    std::array<std::size_t, 2> zeros{};
    const std::string_view sample = bytes.substr(0, 4096);
    for (std::size_t at = 0; at < sample.size(); ++at) {
        zeros.at(at % 2) += sample[at] == '\0' ? 1U : 0U;
    }
    return std::max(zeros[0], zeros[1]) * 8 > sample.size() ? fromWide(bytes, 2, zeros[0] > zeros[1])
                                                            : fromNarrow(bytes);
}

} // namespace

std::string decodeText(std::string_view bytes) {
    const std::string decoded = toUtf8(bytes);
    // DOS ends a file with Ctrl+Z, and some programs pad it with zeros.
    const std::string_view content = std::string_view(decoded).substr(0, decoded.find_last_not_of("\x1A\0"sv) + 1);
    if (content.find('\0') != std::string_view::npos) {
        fail(ErrorCode::BadRequest, Message("not-text", "This is no text file. Save it as plain text first."));
    }
    std::string text(content.substr(0, content.find('\r')));
    for (std::size_t at = text.size(); at < content.size(); ++at) {
        if (content[at] != '\r') {
            text += content[at];
        } else if (!content.substr(at + 1).starts_with('\n') && !content.substr(at + 1).starts_with("\r\n")) {
            text += '\n';
        }
    }
    return text;
}

void failToRead(const std::string& name) {
    fail(ErrorCode::BadRequest,
         Message("unreadable-file", "Cannot read %1: %2.").with(name).with(std::generic_category().message(errno)));
}

std::string readText(std::streambuf& source) {
    std::string bytes;
    std::array<char, 65536> block{};
    while (const std::streamsize count = source.sgetn(block.data(), std::ssize(block))) {
        bytes.append(block.data(), static_cast<std::size_t>(count));
        if (bytes.size() > limits::inputBytes) {
            failPast(Limit::Input);
        }
    }
    return decodeText(bytes);
}

std::string readTextFile(const std::string& path) {
    std::filebuf file;
    if (file.open(path, std::ios::in | std::ios::binary) == nullptr) {
        failToRead(path);
    }
    try {
        return readText(file);
    } catch (const std::ios::failure&) {
        failToRead(path);
    }
}

} // namespace polycalc
