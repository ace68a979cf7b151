#pragma once

#include "core/algebra/quadratic.h"
#include "core/steps/board.h"

namespace polycalc::steps {

/// Solves the board's equation, `polynomial` = 0, which has degree 2 in the variable and does not factor.
void solveQuadratic(Board& board, const Polynomial& polynomial, const Variable& variable);

/// b² − 4ac with the coefficients put in, and its value.
Expression discriminantChain(const Quadratic& quadratic);

} // namespace polycalc::steps
