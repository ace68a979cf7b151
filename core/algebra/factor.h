#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

/// Each factor has coprime integer coefficients, the leading one positive. Lower degrees come first.
struct Factorization {
    Rational constant;
    std::vector<PolynomialPower> factors;
};

/// Into factors that are irreducible over the rationals. A number, 0 too, is its own constant.
Factorization factor(const Polynomial& polynomial);

/// Into coprime factors with no repeated factor of their own, which is far cheaper.
Factorization factorSquarefree(const Polynomial& polynomial);

/// With each factor once and no number in front, so that it is the same for all polynomials with the same zeros.
Polynomial squarefreePart(const Polynomial& polynomial);

} // namespace polycalc
