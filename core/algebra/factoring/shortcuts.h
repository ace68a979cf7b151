#pragma once

#include "core/algebra/factoring/general.h"

namespace polycalc::factoring {

/// Gives the irreducible factors, unverified.
using Shortcut = Factors (*)(const Polynomial&);

/// For the kinds of polynomial that FLINT takes minutes over, such as x⁷²⁰ - 1. Null for any other.
Shortcut shortcutFor(const Polynomial& polynomial);

} // namespace polycalc::factoring
