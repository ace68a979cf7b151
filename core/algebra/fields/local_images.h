#pragma once

#include "core/algebra/fields/number_field.h"

/// Quick proofs from the images of a number field modulo small primes at which every relation has a simple root.
/// Each may miss a fact, but never claims a false one.
namespace polycalc::local {

bool areCoprime(const Polynomial& left, const Polynomial& right, const NumberField& field);
bool isIrreducible(const Polynomial& polynomial, const NumberField& field);
/// Whether the scalar has no root of this prime index in the field.
bool hasNoRoot(const Polynomial& scalar, Exponent prime, const NumberField& field);
/// A lower bound on the degree of cos(2π/n) over the field.
Exponent leastDegreeOfCosine(Exponent n, const NumberField& field);

} // namespace polycalc::local
