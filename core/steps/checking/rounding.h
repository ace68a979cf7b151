#pragma once

#include "core/steps/checking/solver.h"
#include "core/steps/working.h"

/// Decimals that stand for exact numbers.
namespace polycalc::steps::checking {

enum class Rounding : std::uint8_t {
    Right,
    /// As close as a calculation with rounded numbers comes, or one that cuts digits off.
    Close,
    Far,
};

/// It has decimals, or is a whole number.
bool mayBeRounded(const Expression& written);
/// Both are numbers. `isMarked` says that ≈ was written; with = there must be a few decimals.
Rounding roundingOf(const Expression& exact, const Expression& written, bool isMarked);

struct Unrounded {
    Expression statement;
    /// The worst of its numbers.
    Rounding rounding = Rounding::Right;
};

/// With each rounded value replaced by the solution of `known` that it stands for. Nothing if it has none.
std::optional<Unrounded> unrounded(const Expression& statement, bool isMarked, const Expression& known,
                                   const Solver& solver);

Sentence roundedRemark();
Sentence roundingSlip();
Sentence roundedOnTheWay();

} // namespace polycalc::steps::checking
