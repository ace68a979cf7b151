#pragma once

#include "core/algebra/rational_function.h"

namespace polycalc {

/// The denominator of `numerator` is free of the variable, and its degree in it is below that of `base`.
struct PartialFraction {
    RationalFunction numerator;
    Polynomial base;
    Exponent exponent;
};

struct PartialFractions {
    RationalFunction whole; ///< a polynomial in the variable
    std::vector<PartialFraction> fractions;
};

/// Over the rationals, with all other variables as constants.
PartialFractions partialFractionsOf(const RationalFunction& function, const Variable& variable);

} // namespace polycalc
