#pragma once

#include "core/algebra/dense_polynomial.h"

#include <complex>
#include <span>

namespace polycalc {

/// False only if no factor of the polynomial has roots with a closed form, and the polynomial suits a `RootFinder`.
/// Each of its roots is known to within `error` of its size.
bool needsFactoring(const DensePolynomial& polynomial, std::span<const std::complex<double>> roots, double error);

} // namespace polycalc
