#pragma once

#include "core/algebra/roots/closed_form.h"

namespace polycalc {

/// Bounds on a real number, which are equal where it is known exactly.
struct Interval {
    Rational low;
    Rational high;
};

struct Box {
    Interval re;
    Interval im;
};

/// With fewer, a ball is no cheaper.
constexpr long leastBits = 64;

bool mayBeZero(const Box& box);
bool overlap(const Interval& left, const Interval& right);
bool overlap(const Box& left, const Box& right);

/// Bounds on the real root of a number within these, which is not negative.
Interval rootOf(const Interval& radicand, Exponent index, long bits);

/// A box round each form, worked out with the given number of bits.
std::vector<Box> boxesOf(const std::vector<ClosedForm>& forms, long bits);

/// Whether the forms are all the roots: the product of (t - root) must be the monic polynomial at a test point t.
bool areAllRoots(const std::vector<ClosedForm>& forms, const DensePolynomial& polynomial);

} // namespace polycalc
