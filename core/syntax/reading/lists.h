#pragma once

#include "core/syntax/expression.h"
#include "core/syntax/reading/diagnostics.h"

namespace polycalc::reading {

/// The polynomial that a list of coefficients, of (degree, coefficient) pairs, or of terms stands for.
Expression polynomialOfList(Node list, Span span, Diagnostics& diagnostics);

} // namespace polycalc::reading
