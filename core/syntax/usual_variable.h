#pragma once

#include "core/base/variable.h"
#include "core/syntax/expression.h"

#include <vector>

namespace polycalc {

/// The variables in the order in which a person would take them for the unknown of this formula: t in at² + bt + c.
std::vector<Variable> inUsualOrder(std::vector<Variable> variables, const Expression& formula);

} // namespace polycalc
