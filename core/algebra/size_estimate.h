#pragma once

#include "core/algebra/polynomial.h"

/// Each of these fails with `too-large` where an estimate of the result passes a limit.
namespace polycalc {

void requireRoomForProduct(const std::vector<PolynomialPower>& powers);
void requireRoomForResultant(const Polynomial& left, const Polynomial& right, const Variable& variable);
/// FLINT's gcd works on every power between the lowest and the highest, in steps of their common stride.
void requireRoomForGcd(const Polynomial& left, const Polynomial& right);

} // namespace polycalc
