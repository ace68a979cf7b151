#pragma once

#include "core/plot/scene.h"

/// The points that matter, from exact algebra.
namespace polycalc::plot {

/// A function, and a polynomial that is 0 where the input had no value.
struct Function {
    RationalFunction value;
    Polynomial divisors = 1;
};

Coordinate coordinateOf(const Rational& value);

/// Adds the function's curve and features.
void addGraph(Role role, const Expression& formula, const Function& function, const Variable& variable, Scene& scene);
void addIntersections(const Function& p, const Function& q, Scene& scene);

/// Adds where the curve meets the axes, turns back, or crosses itself.
void addFeatures(Role role, const ImplicitCurve& curve, Scene& scene);
void addIntersections(const ImplicitCurve& p, const Polynomial& q, Scene& scene);

void addComplexRoots(const Function& function, Scene& scene);

} // namespace polycalc::plot
