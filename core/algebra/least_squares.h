#pragma once

#include "core/algebra/decimal.h"
#include "core/algebra/dense_polynomial.h"

#include <span>

namespace polycalc {

struct DataPoint {
    Rational x;
    Rational y;
};

struct LeastSquaresFit {
    DensePolynomial polynomial;
    Rational residualSquares; ///< the sum of (y − p(x))²
    Rational totalSquares;    ///< the sum of (y − mean)²
};

/// The polynomial of at most this degree with the least sum of squared residuals. The points must have more different
/// x than the degree.
LeastSquaresFit fitLeastSquares(std::span<const DataPoint> points, int degree);

/// Tests the normal equations and both sums modulo a random prime, from the points themselves.
bool isLeastSquaresFit(const LeastSquaresFit& fit, std::span<const DataPoint> points, int degree);

/// For a positive number that is no square. Every digit is right.
Decimal roundedSquareRoot(const Rational& square, int digits);

} // namespace polycalc
