#pragma once

#include "core/algebra/modular/residues.h"

namespace polycalc::backend {

struct ModularFraction {
    ulong numerator;
    ulong denominator;
};

/// By Euclid's algorithm, with no inversion in its usual step. An operand, which is spoilt, is a list of coefficients
/// from the constant one up to one that is not 0.
ModularFraction resultantModulo(Residues& left, Residues& right, const Montgomery& arithmetic);

} // namespace polycalc::backend
