#pragma once

#include "core/algebra/rational_function.h"
#include "core/syntax/expression.h"

namespace polycalc::tests {

/// A tree's value, node by node from the left, with no code of the product's evaluator. The calculation and the check
/// of its steps share that one, so they could agree on a wrong value. Nothing if there is a root, a call or a list.
std::optional<RationalFunction> oracleValueOf(Node node);

} // namespace polycalc::tests
