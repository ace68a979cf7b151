#pragma once

#include "core/algebra/dense_polynomial.h"
#include "core/algebra/rational_function.h"
#include "core/plot/view.h"

namespace polycalc::plot {

using Polyline = std::vector<Point>;

/// A rational function of one variable, which can be evaluated as precisely as a picture needs.
class Graph {
public:
    /// `turns` are where it changes direction, and `poles` where its denominator is 0.
    Graph(const RationalFunction& function, std::vector<double> turns, std::vector<double> poles);

    /// In doubles where their error is certain to stay within the tolerance, and else exactly. Not a number at a pole.
    double at(double x, double tolerance) const;
    std::optional<Rational> exactlyAt(const Rational& x) const;

    /// True to a fraction of a pixel. No line crosses a pole, and none strays far from the view.
    std::vector<Polyline> linesIn(const View& view) const;

private:
    DensePolynomial m_numerator;
    DensePolynomial m_denominator;
    std::vector<double> m_roundedNumerator;
    std::vector<double> m_roundedDenominator;
    std::vector<double> m_turns;
    std::vector<double> m_poles;
};

/// A line of two or more points, without those that a straight line would pass anyway: stroking is what takes time.
Polyline thinned(const Polyline& line, const View& view);

} // namespace polycalc::plot
