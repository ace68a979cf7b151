#include "core/plot/data_points.h"

#include "core/evaluation/budget.h"
#include "core/evaluation/evaluate.h"
#include "core/presentation/values.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace polycalc::plot {
namespace {

Extent extentOfData(const std::vector<Point>& data, double Point::* axis, double margin) {
    const auto [lowest, highest] = std::ranges::minmax(data, {}, axis);
    const Extent hull{lowest.*axis, highest.*axis};
    const double reach = hull.low == 0 ? 1 : std::abs(hull.low) / 2;
    return hull.size() > 0 ? hull.widened(margin) : Extent{hull.low - reach, hull.high + reach};
}

/// One for each square of two pixels that holds any.
std::vector<Point> dotsIn(const std::vector<Point>& data, const View& view) {
    const auto columns = static_cast<std::size_t>(view.width / 2) + 1;
    std::vector<bool> isTaken(columns * (static_cast<std::size_t>(view.height / 2) + 1));
    std::vector<Point> dots;
    for (const Point& point : data) {
        if (view.x.holds(point.x) && view.y.holds(point.y)) {
            const Point pixel = view.pixelOf(point);
            auto square =
                isTaken[static_cast<std::size_t>(pixel.y / 2) * columns + static_cast<std::size_t>(pixel.x / 2)];
            if (!square) {
                dots.push_back(point);
            }
            square = true;
        }
    }
    return dots;
}

/// One line for each column of pixels, which reaches the curve and all its points.
std::vector<std::pair<Point, Point>> residualsIn(const std::vector<Point>& data, const Graph& graph, const View& view) {
    std::map<int, std::pair<Point, Point>> columns;
    for (const Point& point : data) {
        if (!view.x.holds(point.x)) {
            continue;
        }
        const auto [entry, isNew] = columns.try_emplace(static_cast<int>(view.pixelOf(point).x));
        auto& [bottom, top] = entry->second;
        if (isNew) {
            bottom = top = {point.x, graph.at(point.x, view.y.size() / view.height / 10)};
        }
        bottom.y = std::min(bottom.y, point.y);
        top.y = std::max(top.y, point.y);
    }
    const auto lines = columns | std::views::values;
    return {lines.begin(), lines.end()};
}

} // namespace

Curve fittedCurveOf(const Expression& polynomial, Exponent highestDegree) {
    constexpr std::size_t maxWeight = 500'000;
    constexpr int legendDigits = 4;
    if (polynomial.weight() > maxWeight) {
        failOverBudget();
    }
    std::vector<Polynomial> divisors;
    const RationalFunction value = evaluate(polynomial.root(), {rationals(), divisors});
    if (value.numerator().degree() > highestDegree) {
        failOverBudget();
    }
    return {Role::Result, inDecimals(polynomial, legendDigits).value_or(polynomial), Graph(value, {}, {})};
}

View viewOfData(const std::vector<Point>& data, double width, double height) {
    return {extentOfData(data, &Point::x, 0.1), extentOfData(data, &Point::y, 0.16), width, height};
}

void sampleData(const Scene& scene, const View& view, Frame& frame) {
    if (scene.data.size() > maxMarkedPoints) {
        frame.dots = dotsIn(scene.data, view);
    }
    if (scene.showsResiduals && !scene.curves.empty()) {
        frame.residuals = residualsIn(scene.data, std::get<Graph>(scene.curves.front().shape), view);
    }
}

} // namespace polycalc::plot
