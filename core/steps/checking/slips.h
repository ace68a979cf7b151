#pragma once

#include "core/steps/derivation.h"

namespace polycalc::steps {

/// The classic slip that turns `before` into something that `isTheLine` accepts, if there is one.
std::optional<Sentence> slipIn(const Expression& before, const std::function<bool(const Expression&)>& isTheLine);

} // namespace polycalc::steps
