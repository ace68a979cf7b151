#pragma once

#include "core/algebra/dense_polynomial.h"
#include "core/algebra/factoring/general.h"

#include <cstdint>

/// Factors that are lifted from a prime or from a point. They are not verified.
namespace polycalc::factoring {

/// Whether it has many terms or a high degree.
bool suitsLifting(const Polynomial& polynomial);

/// The irreducible factors. FLINT gets the squarefree parts that do not suit.
Factors liftedFactors(const Polynomial& polynomial);

struct DenseFactors {
    std::vector<DensePolynomial> irreducible;
    std::vector<DensePolynomial> unsplit;
};

/// Cyclotomic ones, and then those of `factorsByLifting`. Each has been divided out exactly.
DenseFactors factorsOfSquarefree(DensePolynomial polynomial, std::size_t mostLocalFactors = SIZE_MAX);

} // namespace polycalc::factoring
