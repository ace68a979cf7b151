#include "core/operations/request.h"

#include "core/base/named.h"
#include "core/base/utf8.h"

#include <charconv>

namespace polycalc {
namespace {

constexpr std::array<std::string_view, 3> orderNames = {"degree", "alphabetical", "ascending"};

std::optional<int> digitsOf(const std::string& text) {
    int digits = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), digits);
    return fault == std::errc() && *end == '\0' && digits >= 1 && digits <= Settings::mostDigits ? std::optional(digits)
                                                                                                 : std::nullopt;
}

template <typename Value>
Value required(const std::optional<Value>& value, const Message& complaint, const std::string& text) {
    if (!value) {
        fail(ErrorCode::BadRequest, complaint.with(utf8::shortened(text)));
    }
    return *value;
}

} // namespace

std::string_view nameOf(TermOrder order) {
    return orderNames.at(static_cast<std::size_t>(order));
}

std::optional<TermOrder> termOrderNamed(std::string_view name) {
    return enumeratorNamed<TermOrder>(orderNames, name);
}

bool isOption(std::string_view name) {
    return name == "var" || name == "from" || name == "to" || name == "format" || name == "order" || name == "digits";
}

void setOption(Request& request, std::string_view name, const std::string& value) {
    Settings& settings = request.settings;
    if (name == "var") {
        request.variable = value;
    } else if (name == "from") {
        request.from = value;
    } else if (name == "to") {
        request.to = value;
    } else if (name == "format") {
        settings.format =
            required(formatNamed(value),
                     Message("unknown-format", "“%1” is no format. There are text, unicode, latex, python, "
                                               "explicit, html, mathml and spoken."),
                     value);
    } else if (name == "order") {
        settings.order = required(
            termOrderNamed(value),
            Message("unknown-order", "“%1” is no order of terms. There are degree, alphabetical and ascending."),
            value);
    } else if (name == "digits") {
        settings.digits =
            required(digitsOf(value),
                     Message("bad-digits", "The digits must be a whole number from 1 to 10000000, not “%1”."), value);
    }
}

} // namespace polycalc
