#include "core/operations/parameters.h"

#include <algorithm>
#include <charconv>

namespace polycalc {

std::optional<int> Parameter::integerIn(std::string_view text) const {
    int number = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool isInRange =
        fault == std::errc() && end == text.data() + text.size() && number >= least && number <= most;
    return isInRange ? std::optional(number) : std::nullopt;
}

const Parameter* parameterNamed(std::string_view name, Parameters among) {
    const auto found = std::ranges::find(among, name, &Parameter::name);
    return found == among.end() ? nullptr : *found;
}

std::pair<std::string, std::string> splitOptionName(std::string_view name) {
    const std::size_t dot = name.find('.');
    return {std::string(name.substr(0, dot)), std::string(dot == std::string_view::npos ? "" : name.substr(dot + 1))};
}

} // namespace polycalc
