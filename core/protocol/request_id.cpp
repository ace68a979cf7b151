#include "core/protocol/request_id.h"

#include "core/base/letters.h"

#include <nlohmann/json.hpp>

namespace polycalc::protocol {
namespace {

/// Where the next colon, comma or closing bracket stands that is in no string and no bracket of its own.
std::size_t nextSeparator(std::string_view line, std::size_t at) {
    bool isInString = false;
    for (std::size_t depth = 0; at < line.size(); ++at) {
        const char each = line[at];
        if (isInString) {
            at += each == '\\' ? 1 : 0;
            isInString = each != '"';
        } else if (each == '"') {
            isInString = true;
        } else if (each == '[' || each == '{') {
            ++depth;
        } else if (const bool closes = each == ']' || each == '}';
                   depth == 0 && (closes || each == ':' || each == ',')) {
            return at;
        } else if (closes) {
            --depth;
        }
    }
    return line.size();
}

/// The parser refuses a number beyond the range of doubles, so each run of digits is cut to two.
bool isJson(std::string_view value) {
    std::string shortened;
    const bool isNumber = value.find_first_not_of("0123456789+-.eE") == std::string_view::npos;
    for (const char each : value) {
        const std::size_t size = shortened.size();
        if (!isNumber || size < 2 || !isDigits(shortened.substr(size - 2) + each)) {
            shortened += each;
        }
    }
    return nlohmann::json::accept(shortened);
}

} // namespace

std::optional<std::string_view> idTextOf(std::string_view line) {
    line = trimmed(line.substr(line.starts_with("\xEF\xBB\xBF") ? 3 : 0));
    std::optional<std::string_view> id;
    for (std::size_t start = 1; line.starts_with('{') && start < line.size();) {
        const std::size_t colon = nextSeparator(line, start);
        if (colon == line.size() || line[colon] != ':') {
            break;
        }
        const std::size_t end = nextSeparator(line, colon + 1);
        if (nlohmann::json::parse(line.substr(start, colon - start), nullptr, false) == "id" && end < line.size()) {
            id = trimmed(line.substr(colon + 1, end - colon - 1));
        }
        start = end + 1;
    }
    return id && isJson(*id) ? id : std::nullopt;
}

} // namespace polycalc::protocol
