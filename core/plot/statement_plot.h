#pragma once

#include "core/plot/scene.h"

/// What the plot shows of a statement and its solution.
namespace polycalc::plot {

/// In two variables, the curve of each relation. In one, a lone rational relation is drawn as its left side less its
/// right one, and anything else side by side.
std::vector<PlotInput::Subject> subjectsOf(const PlotInput& input);

/// Marks the solution on a scene that has its curves. `values` are those of the letters with sliders.
void addSolution(const PlotInput& input, const std::map<Variable, Expression>& values, Scene& scene);

} // namespace polycalc::plot
