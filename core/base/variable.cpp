#include "core/base/variable.h"

#include "core/base/letters.h"
#include "core/base/utf8.h"

#include <algorithm>
#include <tuple>

namespace polycalc {
namespace {

auto sortKey(std::string_view name) {
    const NameParts parts = partsOf(name);
    const bool numeric = parts.subscript.empty() || isDigits(parts.subscript);
    const std::string_view value =
        parts.subscript.substr(numeric ? std::min(parts.subscript.find_first_not_of('0'), parts.subscript.size()) : 0);
    return std::tuple(parts.stem, !numeric, numeric ? value.size() : 0, value, name);
}

} // namespace

NameParts partsOf(std::string_view name) {
    if (name.size() == 1) {
        return {name, {}, isAsciiLetter(static_cast<char32_t>(name.front()))};
    }
    std::string_view rest = name;
    if (rest.empty() || !isLetter(utf8::take(rest))) {
        return {name, {}, false};
    }
    if (rest.empty()) {
        return {name, {}, true};
    }
    if (rest.size() < 2 || rest.front() != '_') {
        return {name, {}, false};
    }
    const NameParts parts{name.substr(0, name.size() - rest.size()), rest.substr(1), true};
    for (rest = parts.subscript; !rest.empty();) {
        const char32_t code = utf8::take(rest);
        if (!isLetter(code) && !isDigit(code)) {
            return {name, {}, false};
        }
    }
    return parts;
}

std::strong_ordering Variable::operator<=>(const Variable& other) const {
    return sortKey(m_name) <=> sortKey(other.m_name);
}

} // namespace polycalc
