#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace polycalc {

/// The enumerator whose position in `names` holds `name`.
template <typename Enum, std::size_t Count>
std::optional<Enum> enumeratorNamed(const std::array<std::string_view, Count>& names, std::string_view name) {
    for (std::size_t index = 0; index < Count; ++index) {
        if (names[index] == name) {
            return static_cast<Enum>(index);
        }
    }
    return std::nullopt;
}

} // namespace polycalc
