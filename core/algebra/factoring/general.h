#pragma once

#include "core/algebra/polynomial.h"

/// FLINT's factoring of any polynomial, verified. The factors are primitive, and in no order.
namespace polycalc::factoring {

using Factors = std::vector<PolynomialPower>;

Factors irreducibleFactors(const Polynomial& polynomial);
Factors squarefreeFactors(const Polynomial& polynomial);

/// A power of a variable that divides the whole costs nothing, so it does not count.
void requireFactorableDegree(const Polynomial& polynomial);
/// Lower degree, then a bare variable, then term by term: alphabetically, and by the coefficient.
bool comesBefore(const PolynomialPower& leftPower, const PolynomialPower& rightPower);

} // namespace polycalc::factoring
