#pragma once

#include "core/plot/graph.h"

namespace polycalc::plot {

/// The curve on which a polynomial in two variables is 0.
struct ImplicitCurve {
    Polynomial polynomial; ///< with no repeated factor, so that its sign changes across the curve
    Variable horizontal;
    Variable vertical;

    /// Halves the view again and again, and drops each part in which bounds show that there is no zero.
    std::vector<Polyline> linesIn(const View& view) const;
};

} // namespace polycalc::plot
