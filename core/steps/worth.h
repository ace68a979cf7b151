#pragma once

#include "core/algebra/rational_function.h"
#include "core/syntax/expression.h"

/// What the lines of a working are worth. This shares nothing with the calculation that the working explains.
namespace polycalc::steps {

/// The working would not fit on a board, or no method here can make it.
class NoWorking : public std::exception {
public:
    const char* what() const noexcept override { return "no working can be shown"; }
};

/// Throws NoWorking on what is irrational, or far beyond school size.
RationalFunction worthOf(const Expression& expression);
/// Throws NoWorking on a variable in a denominator too.
Polynomial polynomialOf(const Expression& expression);
Rational numberOf(const Expression& expression);

/// Zero wherever the expression is zero for some choice of its ± signs and of the signs of its roots and of i.
Polynomial normOf(const Expression& expression);

/// The product of everything that the expression divides by.
Polynomial divisorsOf(const Expression& expression);

/// With each factor once and no number in front, so that it is the same for all polynomials with the same zeros.
Polynomial withSimpleZeros(const Polynomial& polynomial);

} // namespace polycalc::steps
