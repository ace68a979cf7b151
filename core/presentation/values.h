#pragma once

#include "core/algebra/decimal.h"
#include "core/algebra/rational_function.h"
#include "core/presentation/term_order.h"
#include "core/syntax/expression.h"

/// From values to the trees that show them.
namespace polycalc {

Expression expressionOf(const Rational& number);
Expression expressionOf(const Decimal& number);
Expression expressionOf(const Variable& variable);
Expression expressionOf(const Polynomial& polynomial, TermOrder order = TermOrder::Degree);
/// With integer coefficients above and below.
Expression expressionOf(const RationalFunction& function, TermOrder order = TermOrder::Degree);

/// With decimals for its fractions, and ≈ in front if any is rounded. Nothing if it has no fractions.
std::optional<Expression> inDecimals(const Expression& expression, int digits);

/// As an argument of a sentence: in Unicode, and shortened.
std::string displayText(const Expression& expression);
std::string displayText(const Variable& variable);

} // namespace polycalc
