#pragma once

#include "core/algebra/backend/flint.h"
#include "core/algebra/dense_polynomial.h"

namespace polycalc::backend {

inline DensePolynomial denseOf(const IntegerPolynomial& polynomial) {
    Dense dense;
    fmpq_poly_set_fmpz_poly(dense, polynomial);
    return DensePolynomial(std::move(dense));
}

inline nmod_t modulusOf(ulong number) {
    nmod_t modulus;
    nmod_init(&modulus, number);
    return modulus;
}

} // namespace polycalc::backend
