#pragma once

#include "core/algebra/fields/field.h"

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

/// With all other variables as constants.
PartialFractions partialFractionsOf(const RationalFunction& function, const Variable& variable,
                                    const Field& field = rationalField());

/// Those over the powers of one factor of the denominator. If the factor has letters of its own for coefficients, they
/// hold for all values that make it one.
std::vector<PartialFraction> partialFractionsOver(const PolynomialPower& factor, const RationalFunction& function,
                                                  const Variable& variable, const Field& field);

/// An integral is `antiderivative` plus the integrals of `rest`, which take logarithms or arctangents.
struct RationalIntegral {
    RationalFunction antiderivative;
    std::vector<PartialFraction> rest;
};

/// By Hermite's reduction of the partial fractions. Not for a field with a modulus.
RationalIntegral integralOf(const RationalFunction& function, const Variable& variable,
                            const Field& field = rationalField());

} // namespace polycalc
