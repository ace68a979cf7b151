#pragma once

#include "core/syntax/expression.h"
#include "core/syntax/reading/findings.h"

namespace polycalc::reading {

/// The polynomial that a list of coefficients, of (degree, coefficient) pairs, or of terms stands for.
Expression polynomialOfList(Node list, Span span, Findings& findings);

} // namespace polycalc::reading
