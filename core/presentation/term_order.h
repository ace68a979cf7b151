#pragma once

#include <cstdint>

namespace polycalc {

enum class TermOrder : std::uint8_t {
    Degree,       ///< highest total degree first, then alphabetically
    Alphabetical, ///< by the exponent of the first variable, then of the second
    Ascending,    ///< lowest total degree first, then alphabetically
};

} // namespace polycalc
