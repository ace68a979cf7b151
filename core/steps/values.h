#pragma once

#include "core/evaluation/evaluate.h"
#include "core/presentation/values.h"
#include "core/syntax/reader.h"
#include "core/syntax/trees.h"

#include <algorithm>

/// From the lines of a working to their values, and back.
namespace polycalc::steps {

/// The working would be too long, or no method here can make it.
class NoWorking : public std::exception {
public:
    const char* what() const noexcept override { return "no working can be shown"; }
};

/// Throws NoWorking on what is irrational, or far beyond school size.
RationalFunction evaluate(const Expression& expression);
RationalFunction evaluate(const Expression& expression, Domain& domain);
Evaluation evaluationOf(const Expression& expression, Domain& domain);
/// Throws NoWorking on a variable in a denominator too.
Polynomial polynomialOf(const Expression& expression);
Rational numberOf(const Expression& expression);
/// Zero wherever the expression is zero for some choice of its ± signs and of the signs of its roots and of i.
Polynomial normOf(const Expression& expression);
/// Zero at all solutions of an equation, or of several with "or" between.
Polynomial definingPolynomialOf(const Expression& statement);
/// The product of the polynomials that the expression divides by.
Polynomial divisorsOf(const Expression& expression);

inline Expression shown(const RationalFunction& value) {
    return expressionOf(value);
}
inline Expression shown(const Rational& number) {
    return expressionOf(number);
}

inline Expression shown(const RationalFunction& value, const Domain& domain) {
    return domain.shown(value, TermOrder::Degree);
}

/// With brackets round a compound base; `exponent` is 1 or more.
Expression shownPower(const Polynomial& base, Exponent exponent);
/// For any whole exponent: x⁻², and 1 for x⁰.
Expression signedPower(const Expression& base, Exponent exponent);
/// With fractions for its decimals.
Expression withoutDecimals(const Expression& expression);
/// left − right, keeping brackets and a double sign.
Expression differenceOf(const Expression& left, const Expression& right);
Expression equalsZero(const Expression& side);

/// The expression that `show` gives for each item.
template <typename Items, typename Show>
Expressions mapped(const Items& items, Show show) {
    Expressions expressions;
    std::ranges::transform(items, std::back_inserter(expressions), show);
    return expressions;
}

std::vector<Polynomial> termsOf(const Polynomial& polynomial);
/// The term over its coefficient.
Polynomial monomialOf(const Polynomial& term);
/// What the leading monomial equals where the polynomial is 0: for ax + b, the root.
Polynomial solvedForLeading(const Polynomial& polynomial);
/// A polynomial in one variable x, with u in place of xⁿ; n divides all its exponents.
Polynomial deflated(const Polynomial& polynomial, Exponent n, const Variable& u);

} // namespace polycalc::steps
