#pragma once

#include "core/algebra/fields/number_field.h"
#include "core/plot/scene.h"

/// The points that matter, from exact algebra.
namespace polycalc::plot {

/// A function, and a polynomial that is 0 where the input had no value.
struct Function {
    RationalFunction value;
    Polynomial divisors;
    Variable variable;
};

/// With rational coefficients, which are right to far more digits than any picture needs.
Polynomial approximated(const Polynomial& polynomial, const NumberField& field);
Coordinate coordinateOf(const Polynomial& scalar, const NumberField& field);

/// Adds the function's curve and features.
void addGraph(Role role, const Expression& formula, const Function& function, const NumberField& field, Scene& scene);
void addIntersections(const Function& p, const Function& q, const NumberField& field, Scene& scene);

/// Adds where the curve meets the axes, turns back, or crosses itself.
void addFeatures(Role role, const ImplicitCurve& curve, const NumberField& field, Scene& scene);
void addIntersections(const ImplicitCurve& p, const Polynomial& q, const NumberField& field, Scene& scene);

void addComplexRoots(const Function& function, const NumberField& field, Scene& scene);

} // namespace polycalc::plot
