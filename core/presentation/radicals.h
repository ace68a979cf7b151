#pragma once

#include "core/algebra/fields/number_field.h"
#include "core/presentation/term_order.h"
#include "core/syntax/expression.h"

namespace polycalc {

/// As a textbook writes it: each root simplified, none under a fraction bar, and the real part first.
Expression expressionOf(const RationalFunction& function, const NumberField& field, TermOrder order);

} // namespace polycalc
