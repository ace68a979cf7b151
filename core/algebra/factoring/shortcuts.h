#pragma once

#include "core/algebra/factoring/general.h"

namespace polycalc::factoring {

/// Gives the irreducible factors, unverified.
using Shortcut = Factors (*)(const Polynomial&);

/// Null for the small polynomials, with which FLINT is as quick.
Shortcut shortcutFor(const Polynomial& polynomial);

} // namespace polycalc::factoring
