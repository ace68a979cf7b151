#pragma once

#include "core/plot/graph.h"
#include "core/syntax/expression.h"

/// Pictures of what is no rational function, from doubles alone. Nothing is concluded from them.
namespace polycalc::plot {

/// The graph of a formula in one variable.
struct SampledGraph {
    Expression formula;

    /// Not a number where it has no real value.
    double at(double x) const;

    std::vector<Polyline> linesIn(const View& view) const;
};

/// Strips of the view in which a statement in two variables holds, each by two opposite corners.
std::vector<std::pair<Point, Point>> regionOf(const Expression& statement, std::string_view vertical, const View& view);

} // namespace polycalc::plot
