#pragma once

#include "core/presentation/values.h"
#include "core/syntax/trees.h"

/// From the lines of a working to their values, and back.
namespace polycalc::steps {

/// The working would be too long, or no method here can make it.
class NoWorking : public std::exception {
public:
    const char* what() const noexcept override { return "no working can be shown"; }
};

/// Throws NoWorking on what is irrational, or far beyond school size.
RationalFunction evaluate(const Expression& expression);
/// Throws NoWorking on a variable in a denominator too.
Polynomial polynomialOf(const Expression& expression);
Rational numberOf(const Expression& expression);
/// Zero wherever the expression is zero for some choice of its ± signs and of the signs of its roots and of i.
Polynomial normOf(const Expression& expression);
/// The product of the polynomials that the expression divides by.
Polynomial divisorsOf(const Expression& expression);

inline Expression shown(const RationalFunction& value) {
    return expressionOf(value);
}
inline Expression shown(const Rational& number) {
    return expressionOf(number);
}

std::vector<Polynomial> termsOf(const Polynomial& polynomial);
/// The terms in this order, with like ones left apart.
Expression sumOfTerms(const std::vector<Polynomial>& terms);
/// The term over its coefficient.
Polynomial monomialOf(const Polynomial& term);

} // namespace polycalc::steps
