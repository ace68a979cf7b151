#pragma once

#include "core/algebra/rational.h"
#include "core/syntax/expression.h"

namespace polycalc {

/// The value of such as -1.5 or 2.5·10⁻³, for long tables: it takes a tenth of the time of `evaluate`.
/// Nothing for any other tree.
std::optional<Rational> plainNumberOf(Node node);

} // namespace polycalc
