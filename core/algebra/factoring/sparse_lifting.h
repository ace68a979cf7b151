#pragma once

#include "core/algebra/backend/flint.h"
#include "core/algebra/factoring/shear.h"

#include <vector>

namespace polycalc::factoring {

/// Modulo a prime. The exponent of the main variable comes first; the others may be negative.
struct ModularTerm {
    Exponents exponents;
    ulong coefficient;
};

using ModularTerms = std::vector<ModularTerm>;

/// The factors of a polynomial that is monic in its main variable, from the monic, coprime ones that it has where all
/// other variables are 1. It throws AlgorithmFailed where it notices that there are none such.
///
/// The variables come back one by one. Hensel's lifting in only two of them gives images of the factors, and since each
/// new term is an old one times a power of the variable, a few images tell them all (Zippel).
std::vector<ModularTerms> liftedSparsely(const ModularTerms& polynomial, std::vector<ModularTerms> factors,
                                         const nmod_t& modulus);

} // namespace polycalc::factoring
