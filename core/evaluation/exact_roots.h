#pragma once

#include "core/algebra/roots/roots.h"
#include "core/evaluation/domain.h"

namespace polycalc {

struct ShownRoot {
    Root root;
    std::optional<Expression> exact;

    bool isReal() const { return root.im.digits == "0"; }
};

/// As `rootsOf`, for a polynomial in one unknown with coefficients in the field, and with the closed forms written out.
std::vector<ShownRoot> shownRootsOf(const Polynomial& polynomial, const NumberField& field, int digits);

} // namespace polycalc
