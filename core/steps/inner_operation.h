#pragma once

#include "core/steps/problem.h"

namespace polycalc::steps {

/// The step that gives the result of the named operation where an input calls it: in signs or in words, never as the
/// call. Nothing if the result only repeats the operand.
std::optional<Step> stepOfInnerOperation(std::string_view name, const Problem& problem);

/// The working with the steps of its inner operations in front.
Working afterInnerOperations(const std::vector<Step>& inner, Working working);

} // namespace polycalc::steps
