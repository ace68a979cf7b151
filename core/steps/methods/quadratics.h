#pragma once

#include "core/algebra/quadratic.h"
#include "core/steps/derivation.h"

namespace polycalc::steps {

/// Solves the derivation's equation, `polynomial` = 0, which has degree 2 in the variable and does not factor.
void solveQuadratic(Derivation& derivation, const Polynomial& polynomial, const Variable& variable);

/// From x² = square to x = ±√square.
void takeSquareRoots(Derivation& derivation, const Expression& x, const Expression& square);

/// b² − 4ac with the coefficients put in, and its value.
Expression discriminantChain(const Quadratic& quadratic);

Sentence discriminantSentence(const Expression& a, const Expression& b, const Expression& c);

Expression quadraticFormula(const Expression& x, const Expression& minusB, const Expression& discriminant,
                            const Expression& twoA);
Sentence quadraticFormulaSentence(const Expression& x);

/// x = root for each, or x ≈ root for a rounded one.
Expressions rootEquations(const Expression& x, const Expressions& roots);

/// The last step where only real roots are asked for. Each is an equation such as x = 2.
Step conclusionInReals(const Expressions& roots);

} // namespace polycalc::steps
