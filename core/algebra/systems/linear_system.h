#pragma once

#include "core/algebra/fields/field.h"

namespace polycalc {

struct LinearSolution {
    /// For each unknown, in those that are free; a free one is itself. None if there is no solution.
    std::vector<RationalFunction> values{};
    std::vector<Variable> free{};
    /// In the other letters. Where it is 0, the answer may be another.
    Polynomial condition = 1;
};

/// Whether the polynomial's total degree in these is at most 1.
bool isLinearIn(const Polynomial& polynomial, const std::vector<Variable>& unknowns);

/// Where each polynomial is 0. The last unknowns are the ones left free, and other letters are constants.
LinearSolution solveLinearSystem(const std::vector<Polynomial>& polynomials, const std::vector<Variable>& unknowns,
                                 const Field& field);

} // namespace polycalc
