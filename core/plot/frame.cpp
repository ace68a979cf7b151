#include "core/plot/data_points.h"
#include "core/plot/scene.h"
#include "core/plot/statement_plot.h"

#include <algorithm>

namespace polycalc::plot {
namespace {

Polyline shadingOf(const Graph& graph, const Extent& bounds, const View& view) {
    const Extent horizontal{std::max(bounds.low, view.x.widened(1).low), std::min(bounds.high, view.x.widened(1).high)};
    const Extent band = view.y.widened(1);
    if (horizontal.size() <= 0) {
        return {};
    }
    const double base = std::clamp(0.0, band.low, band.high);
    const int count = static_cast<int>(horizontal.size() / view.x.size() * view.width) + 1;
    Polyline outline = {{horizontal.low, base}};
    for (int index = 0; index <= count; ++index) {
        const double x = horizontal.low + horizontal.size() * index / count;
        outline.push_back({x, std::clamp(graph.at(x, view.y.size() / view.height), band.low, band.high)});
    }
    outline.push_back({horizontal.high, base});
    return thinned(outline, view);
}

} // namespace

std::vector<double> heightsAt(const Curve& curve, const std::vector<Polyline>& lines, double x, double tolerance) {
    if (const auto* graph = std::get_if<Graph>(&curve.shape)) {
        return {graph->at(x, tolerance)};
    }
    if (const auto* graph = std::get_if<SampledGraph>(&curve.shape)) {
        return {graph->at(x)};
    }
    std::vector<double> heights;
    for (const Polyline& line : lines) {
        for (std::size_t index = 1; index < line.size(); ++index) {
            const Point from = line[index - 1];
            if (const Point to = line[index]; (from.x <= x) != (to.x <= x)) {
                heights.push_back(from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x));
            }
        }
    }
    return heights;
}

Frame frameOf(const Scene& scene, const View& view) {
    Frame frame;
    sampleData(scene, view, frame);
    if (scene.region && scene.vertical) {
        frame.region = regionOf(*scene.region, scene.vertical->root().text(), view);
    }
    for (const Curve& curve : scene.curves) {
        frame.lines.push_back(std::visit([&view](const auto& shape) { return shape.linesIn(view); }, curve.shape));
        if (const auto* graph = std::get_if<Graph>(&curve.shape);
            graph != nullptr && scene.shaded && curve.role == Role::P) {
            frame.shading = shadingOf(*graph, *scene.shaded, view);
        }
    }
    return frame;
}

} // namespace polycalc::plot
