#pragma once

#include "core/algebra/polynomial.h"

/// FLINT's factoring of any polynomial, verified. The factors are primitive, and in no order.
namespace polycalc::factoring {

using Factors = std::vector<PolynomialPower>;

Factors irreducibleFactors(const Polynomial& polynomial);
Factors squarefreeFactors(const Polynomial& polynomial);

/// The highest monomial that divides every term.
Polynomial commonMonomialOf(const Polynomial& polynomial);

} // namespace polycalc::factoring
