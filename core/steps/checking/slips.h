#pragma once

#include "core/steps/checking/solver.h"
#include "core/steps/working.h"

/// Each of these names the classic slip that turns `before` into `after`, if making one does.
namespace polycalc::steps::checking {

using Equality = std::function<bool(const Expression&, const Expression&)>;

std::optional<Sentence> slipInFormula(const Expression& before, const Expression& after, const Equality& areEqual);
/// Only one that is made within a side.
std::optional<Sentence> slipInSide(const Expression& before, const Expression& after, Radicals& domain);
std::optional<Sentence> slipInStatement(const Expression& before, const Expression& after, const Solver& solver);

} // namespace polycalc::steps::checking
