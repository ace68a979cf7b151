#pragma once

#include "core/algebra/backend/flint.h"

#include <vector>

namespace polycalc::backend {

/// Points close in on a tight cluster of roots by only a bit or so a step. This jumps there: it finds the centre, as a
/// simple root of a derivative, and gives new points round it at the cluster's own scale.
/// None, unless those lie much closer together than the old ones.
std::vector<ComplexBall> nearerToCluster(const std::vector<const ComplexBall*>& points,
                                         const IntegerPolynomial& polynomial, slong precision);

/// log₂ of a bound on its size.
double log2Of(const ComplexBall& ball);
double log2OfDistance(const ComplexBall& from, const ComplexBall& to);

} // namespace polycalc::backend
