#include "core/algebra/quadratic.h"

#include <array>

namespace polycalc {

Quadratic quadraticOf(const Polynomial& polynomial, const Variable& variable) {
    std::array<Polynomial, 3> byPower;
    for (const auto& [power, coefficient] : polynomial.coefficientsIn(variable)) {
        byPower.at(static_cast<std::size_t>(power)) = coefficient;
    }
    return {byPower[2], byPower[1], byPower[0]};
}

} // namespace polycalc
