#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace polycalc {

/// The enumerator whose position in `names` holds `name`.
template <typename Enum, std::size_t Count>
std::optional<Enum> enumeratorNamed(const std::array<std::string_view, Count>& names, std::string_view name) {
    const auto found = std::ranges::find(names, name);
    return found == names.end() ? std::nullopt : std::optional(static_cast<Enum>(found - names.begin()));
}

} // namespace polycalc
