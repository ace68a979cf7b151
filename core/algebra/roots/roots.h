#pragma once

#include "core/algebra/decimal.h"
#include "core/algebra/roots/closed_form.h"

namespace polycalc {

struct Root {
    Decimal re;
    Decimal im; ///< exactly 0 for a real root, and for no other
    Exponent multiplicity;
    std::optional<ClosedForm> exact;
};

/// All complex roots of a polynomial in one variable, each once: the real ones ascending, then the others.
/// Each part is rounded to `digits` certified digits, or to more where two roots would look alike.
/// Fails with `not-applicable` for zero.
std::vector<Root> rootsOf(const Polynomial& polynomial, int digits);

} // namespace polycalc
