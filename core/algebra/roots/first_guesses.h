#pragma once

#include "core/algebra/backend/flint.h"

#include <complex>
#include <vector>

namespace polycalc::backend {

struct FirstGuesses {
    std::vector<ComplexBall> onCircles;
    /// The polynomial is deflated(zˢᵗʳⁱᵈᵉ).
    IntegerPolynomial deflated{};
    ulong stride = 1;
    /// Better ones for the deflated polynomial, unless its roots are beyond the range of doubles.
    std::vector<std::complex<double>> rough{};
    /// How far each of those may lie from its root, beside that root's size; nothing unless they are all sharp.
    std::optional<double> error{};

    /// The rough ones for the polynomial itself.
    std::vector<std::complex<double>> allRoots() const;
};

/// A point for each root of a squarefree polynomial with no root at 0, as near as plain doubles get.
FirstGuesses firstGuessesFor(const IntegerPolynomial& polynomial);

/// Points on circles about 0, near which the roots lie. It takes log₂ of each coefficient's size, the constant first.
std::vector<ComplexBall> pointsOnCircles(const std::vector<double>& logarithms);

/// Whether its square, and that of its inverse, are far from overflowing.
inline bool isWithinRange(std::complex<double> z) {
    return std::norm(z) > 1e-250 && std::norm(z) < 1e250;
}

/// The midpoint in doubles, or NaN where it is not within range.
std::complex<double> approximationOf(const ComplexBall& ball);
ComplexBall ballAt(std::complex<double> z);

/// 1/z, without the checks for overflow that make the library's division slow.
inline std::complex<double> reciprocal(std::complex<double> z) {
    return std::conj(z) * (1 / (z.real() * z.real() + z.imag() * z.imag()));
}

} // namespace polycalc::backend
