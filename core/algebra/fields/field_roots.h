#pragma once

#include "core/algebra/fields/number_field.h"
#include "core/algebra/roots/roots.h"

namespace polycalc {

struct FieldRoot {
    Root root;
    /// The factor that it is a root of, irreducible over the coefficients' field; 0 if they are rational.
    Polynomial factor{};
};

/// As `rootsOf` over the rationals, for a polynomial in one unknown.
std::vector<FieldRoot> rootsOf(const Polynomial& polynomial, const NumberField& field, int digits);

/// It holds the root whose digits these are.
Box boxOf(const Root& root);

} // namespace polycalc
