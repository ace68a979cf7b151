#pragma once

#include "core/algebra/dense_polynomial.h"

namespace polycalc {

/// The polynomial of least degree that has each value at its place.
DensePolynomial interpolate(const std::map<Rational, Rational>& values);

} // namespace polycalc
