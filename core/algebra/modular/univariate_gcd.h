#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

/// Whether both are dense in the same one variable, and of degrees at which `gcdModuloPrimes` beats FLINT.
bool suitsGcdModuloPrimes(const Polynomial& left, const Polynomial& right);

/// For one variable. It has coprime integer coefficients, the leading one positive.
Polynomial gcdModuloPrimes(const Polynomial& left, const Polynomial& right);

} // namespace polycalc
