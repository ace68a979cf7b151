#pragma once

#include "core/steps/values.h"
#include "core/syntax/reader.h"
#include "core/syntax/statements.h"

/// What a formula or a statement is, by how it is written.
namespace polycalc::steps::checking {

inline Variable letterOf(const Expression& variable) {
    return Variable(variable.root().text());
}

inline std::vector<Variable> lettersIn(const Expression& expression) {
    return variablesOf(expression.root());
}

bool mentions(const Expression& expression, const Variable& letter);
bool hasOnly(const Expression& expression, const std::vector<Variable>& letters);
/// Outer ones first.
Expressions partsOfKind(const Expression& whole, Kind kind);
/// x if it is among them or there are none; else the first.
Variable mainLetterOf(const std::vector<Variable>& letters);

/// Itself, or its two readings if it has a ±.
Expressions withEachSign(const Expression& expression);
/// Its alternatives, with each ± as two.
Expressions casesOf(const Expression& statement);
/// One equation or inequality, and no chain.
bool isSingleRelation(const Expression& statement);
/// One or more = signs, and no other relation.
bool isEquationChain(const Expression& statement);
/// The same, with no ±.
bool isPlainChain(const Expression& statement);
bool hasZeroOnRight(const Expression& statement);
/// Each of its relations sets a letter to a number, and it has no cases.
bool givesNumbers(const Expression& statement);
/// It has only ≠.
bool isRestriction(const Expression& statement);
/// The letter that stands alone on one side, and is not on the other.
std::optional<Variable> isolatedIn(const Expression& relation);
/// Each of its relations isolates a letter.
bool isSolved(const Expression& statement);
/// It has no letter in a denominator, a root or an absolute value.
bool isPolynomialForm(const Expression& expression);

inline Expression neverTrue() {
    return equation(Expression(), numberExpression("1"));
}

inline Expression alwaysTrue() {
    return equation(Expression(), Expression());
}

Expression anyOf(const Expressions& statements);

} // namespace polycalc::steps::checking
