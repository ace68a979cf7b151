#pragma once

#include "core/algebra/quadratic.h"
#include "core/steps/derivation.h"

namespace polycalc::steps {

/// Solves the derivation's equation, `polynomial` = 0, which has degree 2 in the variable, by the formula.
void solveQuadratic(Derivation& derivation, const Polynomial& polynomial, const Variable& variable, bool onlyReal);

/// b² − 4ac with the coefficients put in, and its value.
Expression discriminantChain(const Quadratic& quadratic);

Sentence discriminantSentence(const Expression& a, const Expression& b, const Expression& c, const Expression& x = {});

Expression quadraticFormula(const Expression& x, const Expression& minusB, const Expression& discriminant,
                            const Expression& twoA);
Sentence quadraticFormulaSentence(const Expression& x);

} // namespace polycalc::steps
