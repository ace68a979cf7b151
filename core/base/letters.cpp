#include "core/base/letters.h"

#include <utf8proc.h>

namespace polycalc {

bool isLetter(char32_t code) {
    if (code < 0x80) {
        return isAsciiLetter(code);
    }
    const bool latin = (code >= 0xC0 && code <= 0x24F) || (code >= 0x1E00 && code <= 0x1EFF);
    const bool greek = code >= 0x386 && code <= 0x3CE;
    if (!latin && !greek) {
        return false;
    }
    const utf8proc_property_t* property = utf8proc_get_property(static_cast<utf8proc_int32_t>(code));
    return property->decomp_type == 0 &&
           (property->category == UTF8PROC_CATEGORY_LU || property->category == UTF8PROC_CATEGORY_LL);
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? text.substr(text.size())
                                           : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

} // namespace polycalc
