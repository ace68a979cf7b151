#pragma once

#include "core/algebra/basic_polynomial.h"
#include "core/base/variable.h"
#include "core/syntax/expression.h"

/// The canonical form of an expression whose brackets are kept: a number times powers of variables and of sums.
namespace polycalc::tidy {

struct Term;

/// A variable, or else a sum of two or more terms, none of which is a bare sum.
struct Base {
    std::optional<Variable> variable;
    std::shared_ptr<const std::vector<Term>> terms;
    Rational degree;
};

struct Factor {
    Base base;
    Exponent exponent; ///< never 0
};

struct Term {
    Rational coefficient;
    std::vector<Factor> factors{}; ///< sorted, each base once; none if the coefficient is 0
    Rational degree{};
};

std::strong_ordering operator<=>(const Base& left, const Base& right);

Term termOf(const Variable& variable);
Term sumOf(std::vector<Term> terms);
Term productOf(std::vector<Term> terms);
Term powerOf(Term term, Exponent exponent);

Expression expressionOf(const Base& base);
Expression expressionOf(const Term& term);

} // namespace polycalc::tidy
