#pragma once

#include "core/algebra/decimal.h"
#include "core/algebra/roots/box.h"

#include <span>

namespace polycalc {

struct RoundedRoot {
    Decimal re;
    Decimal im;
};

/// Nothing unless all numbers in it round alike.
std::optional<Decimal> roundedInterval(const Interval& interval, int digits);

/// Rounds the root in `box`, which is one of the `boxes` round all roots of the squarefree polynomial. Halves go away
/// from zero. Nothing while the box is too wide to tell.
std::optional<RoundedRoot> roundedRoot(const Box& box, std::span<const Box> boxes, const DensePolynomial& polynomial,
                                       int digits);

} // namespace polycalc
