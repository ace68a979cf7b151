#pragma once

#include "core/evaluation/domain.h"
#include "core/steps/derivation.h"

namespace polycalc::steps {

/// How the solutions of two statements differ. Each is an equation, or several with "or" between.
struct SolutionChange {
    bool isHarmless = true;
    std::vector<Sentence> remarks{};
    /// Of the rational polynomials that are 0 at their solutions.
    Polynomial differenceOfNorms{};
};

/// In one variable, losing or gaining only solutions that are not real is harmless, and gets a remark.
SolutionChange compareSolutions(const Expression& before, const Expression& after, Radicals& domain);

} // namespace polycalc::steps
