#pragma once

#include "core/algebra/dense_polynomial.h"

/// The factors of xⁿ ± 1. They split modulo every prime, which is the worst case of general factoring.
namespace polycalc {

/// Divides the cyclotomic factors out of a squarefree polynomial, and returns them. It may miss some.
std::vector<DensePolynomial> takeCyclotomicFactors(DensePolynomial& polynomial);

/// The n for which the roots are the primitive n-th roots of unity, if there is one.
std::optional<Exponent> cyclotomicIndexOf(const DensePolynomial& polynomial);

} // namespace polycalc
