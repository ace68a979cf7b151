#pragma once

#include "core/algebra/rational.h"
#include "core/plot/view.h"
#include "core/syntax/expression.h"

namespace polycalc::plot {

struct Tick {
    double value;
    Expression label;
};

/// The least of 1, 2 or 5 times a power of ten that is at least this large.
Rational roundStep(double least);

/// The multiples of a round step within the extent; no more than `most`, and at least one.
std::vector<Tick> ticksIn(const Extent& extent, double most);

/// To a number of significant digits, with no zeros at the end.
Expression roundedForm(const Rational& value, int digits);

} // namespace polycalc::plot
