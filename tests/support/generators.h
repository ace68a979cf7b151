#pragma once

#include "core/algebra/polynomial.h"
#include "tests/support/property.h"

/// Random values, for use inside a property.
namespace polycalc::tests {

/// Mostly small; sometimes a fraction, sometimes beyond a machine word.
Rational anyRational();
Rational anyNonzeroRational();
Polynomial anyPolynomial(const std::vector<std::string>& names = {"x", "y", "z"}, int maxTerms = 5,
                         int highestExponent = 3);
Polynomial anyNonzeroPolynomial(const std::vector<std::string>& names = {"x", "y", "z"}, int maxTerms = 4,
                                int highestExponent = 2);

/// One random formula, written twice: the terms and factors of the second come in another order.
struct Formula {
    std::string text;
    std::string reordered;
};

/// It never divides by zero.
Formula anyFormula(int depth, bool withDivision);

} // namespace polycalc::tests
