#pragma once

#include "core/plot/scene.h"

/// Measured points, and the curve that is fitted to them.
namespace polycalc::plot {

/// More points are plain dots, which cannot be pointed at.
constexpr std::size_t maxMarkedPoints = 200;

/// It has no points that matter: the data do. Fails if the polynomial is too large to draw.
Curve fittedCurveOf(const Expression& polynomial, Exponent highestDegree);

View viewOfData(const std::vector<Point>& data, double width, double height);

/// Adds the dots and the residuals that can be told apart in the view.
void sampleData(const Scene& scene, const View& view, Frame& frame);

} // namespace polycalc::plot
