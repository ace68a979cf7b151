#pragma once

#include "core/algebra/backend/flint.h"

#include <complex>
#include <vector>

namespace polycalc::backend {

/// A point near each root of a squarefree polynomial with no root at 0, found in doubles where they reach.
std::vector<ComplexBall> firstGuessesFor(const IntegerPolynomial& polynomial);

/// The midpoint in doubles, or NaN where its square would leave their range.
std::complex<double> roughly(const ComplexBall& ball);

/// 1/z, without the checks for overflow that make the library's division slow.
inline std::complex<double> reciprocal(std::complex<double> z) {
    return std::conj(z) * (1 / (z.real() * z.real() + z.imag() * z.imag()));
}

} // namespace polycalc::backend
