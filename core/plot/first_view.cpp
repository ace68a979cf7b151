#include "core/plot/data_points.h"

#include <algorithm>
#include <cmath>

namespace polycalc::plot {
namespace {

using Values = std::vector<double>;

Extent hullOf(const Values& values) {
    return values.empty() ? Extent() : Extent{std::ranges::min(values), std::ranges::max(values)};
}

bool isNarrow(const Extent& extent) {
    return extent.size() <= 1e-10 * std::abs(extent.middle());
}

/// With the value too, unless that would squeeze the rest into less than the given share.
Extent extendedTo(const Extent& extent, double value, double share) {
    const Extent wider{std::min(extent.low, value), std::max(extent.high, value)};
    return isNarrow(extent) || extent.size() >= share * wider.size() ? wider : extent;
}

/// An intercept is welcome in the view, but must not push the other points together.
bool isOnlyIntercept(const Feature& feature, const Scene& scene) {
    return feature.traits == std::vector{Feature::Trait::Intercept} && !scene.hasEqualScales;
}

/// One coordinate of each feature that the view must hold.
Values featureCoordinates(const Scene& scene, double Point::* axis) {
    Values values;
    for (const auto* features : {&scene.features, &scene.unmarked}) {
        for (const Feature& feature : *features) {
            if (!isOnlyIntercept(feature, scene)) {
                values.push_back(feature.point().*axis);
            }
        }
    }
    return values;
}

bool hasAsymptotes(const Scene& scene) {
    return std::ranges::any_of(scene.curves, [](const Curve& curve) { return !curve.asymptotes.empty(); });
}

/// The stretch of the horizontal axis in which something happens.
Extent horizontalCoreOf(const Scene& scene) {
    Values xs = featureCoordinates(scene, &Point::x);
    for (const Curve& curve : scene.curves) {
        for (const Line& line : curve.asymptotes) {
            if (!line.slope) {
                xs.push_back(line.through.x);
            }
        }
    }
    if (scene.shaded) {
        xs.insert(xs.end(), {scene.shaded->low, scene.shaded->high});
    }
    return hullOf(xs);
}

/// Where most of the graphs lie.
Extent typicalHeightsOf(const Scene& scene, const Extent& horizontal) {
    constexpr int count = 60;
    Values samples;
    for (const Curve& curve : scene.curves) {
        for (int index = 0; curve.role != Role::Tangent && index < count; ++index) {
            std::ranges::copy(heightsAt(curve, {}, horizontal.low + horizontal.size() * (index + 0.5) / count, 0),
                              std::back_inserter(samples));
        }
    }
    std::erase_if(samples, [](double y) { return !std::isfinite(y); });
    std::ranges::sort(samples);
    const std::size_t tail = samples.size() / 12;
    return samples.empty() ? Extent() : Extent{samples[tail], samples[samples.size() - 1 - tail]};
}

/// Round a lone point, wide enough for the graph to move about as far as it is from the horizontal axis.
Extent extentRound(double x, const Scene& scene) {
    const double size = std::abs(x);
    const double reach = size == 0 || (size > 0.1 && size < 2) ? 3 : 1.5 * size;
    const Extent least{x - reach, x + reach};
    Extent extent = least;
    for (int tries = 0; tries < 20 && std::isfinite(extent.size()); ++tries) {
        if (extendedTo(typicalHeightsOf(scene, extent), 0, 0.5).holds(0)) {
            return extent;
        }
        extent = extent.widened(0.25);
    }
    return least;
}

Extent horizontalExtentOf(const Scene& scene, const Extent& core) {
    if (isNarrow(core)) {
        return extentRound(core.middle(), scene);
    }
    const bool isFraction = hasAsymptotes(scene);
    const Extent padded = core.widened(isFraction ? 0.7 : 0.3);
    // As far on the other side, if the axis is near, so that a parabola has both arms.
    const Extent withAxis = extendedTo(extendedTo(core, 2 * core.middle(), 0.3), 0, isFraction ? 0.02 : 0.08)
                                .widened(isFraction ? 0.3 : 0.12);
    return hullOf({padded.low, padded.high, withAxis.low, withAxis.high});
}

Values featureHeights(const Scene& scene) {
    Values ys = featureCoordinates(scene, &Point::y);
    for (const Curve& curve : scene.curves) {
        if (const auto* graph = std::get_if<Graph>(&curve.shape);
            graph != nullptr && curve.role == Role::P && scene.shaded) {
            ys.insert(ys.end(), {0, graph->at(scene.shaded->low, 0), graph->at(scene.shaded->high, 0)});
        }
        // The branch beyond a pole lies on the other side of a level asymptote.
        if (curve.asymptotes.size() > 1 && curve.asymptotes.back().slope == 0 && !ys.empty()) {
            const double level = curve.asymptotes.back().through.y;
            ys.insert(ys.end(), {level, 2 * level - hullOf(ys).middle()});
        }
    }
    std::erase_if(ys, [](double y) { return std::isnan(y); });
    return ys;
}

int turnCountOf(const Scene& scene) {
    const auto isTurn = [](const Feature& each) {
        return each.is(Feature::Trait::Maximum) || each.is(Feature::Trait::Minimum);
    };
    return static_cast<int>(std::ranges::count_if(scene.features, isTurn) +
                            std::ranges::count_if(scene.unmarked, isTurn));
}

/// `stretch` is how many times wider the view is than the points that matter.
Extent verticalExtentOf(const Scene& scene, const Extent& horizontal, double stretch) {
    // The more a graph winds, the more height it needs.
    const double leastShare = 0.035 * std::max(1.0, turnCountOf(scene) - 1.0);
    const Values ys = featureHeights(scene);
    const Extent typical = typicalHeightsOf(scene, horizontal);
    const Extent core = ys.empty() ? typical : hullOf(ys);
    // Points that are close together in a wide view need long arms, or the graph is a needle.
    const double room = hasAsymptotes(scene) ? 1.5 : std::clamp(0.14 * stretch * stretch, 0.35, 6.0);
    const Extent limit = isNarrow(core) ? typical : core.widened(room);
    Extent extent{std::min(core.low, std::max(typical.low, limit.low)),
                  std::max(core.high, std::min(typical.high, limit.high))};
    Values wanted = {0};
    for (const Curve& curve : scene.curves) {
        std::ranges::copy_if(heightsAt(curve, {}, 0, 0), std::back_inserter(wanted),
                             [&](double y) { return horizontal.holds(0) && std::isfinite(y); });
    }
    const double shape = isNarrow(core) ? extent.size() : core.size();
    for (const double y : wanted) {
        const Extent wider = hullOf({extent.low, extent.high, y});
        extent = isNarrow(extent) || shape >= leastShare * wider.size() ? wider : extent;
    }
    return isNarrow(extent) ? Extent{-1, 1} : extent.widened(0.14);
}

View withEqualScales(const Scene& scene, double width, double height) {
    Values xs = featureCoordinates(scene, &Point::x);
    Values ys = featureCoordinates(scene, &Point::y);
    double size = std::max(hullOf(xs).size(), hullOf(ys).size());
    const double distance = std::hypot(hullOf(xs).middle(), hullOf(ys).middle());
    if (size == 0) {
        size = distance == 0 ? 5 : 2 * distance;
    }
    // The origin helps the eye, if it is near.
    if (distance < 2 * size) {
        xs.push_back(0);
        ys.push_back(0);
    }
    const auto round = [size](const Extent& hull) {
        const double reach = std::max(hull.size() / 2, 0.5 * size) + 0.22 * size;
        return Extent{hull.middle() - reach, hull.middle() + reach};
    };
    return View{round(hullOf(xs)), round(hullOf(ys)), width, height}.withEqualScales();
}

} // namespace

View firstViewOf(const Scene& scene, double width, double height) {
    if (!scene.data.empty()) {
        return viewOfData(scene.data, width, height);
    }
    if (scene.hasEqualScales) {
        return withEqualScales(scene, width, height);
    }
    const Extent core = horizontalCoreOf(scene);
    const Extent horizontal = horizontalExtentOf(scene, core);
    const double stretch = isNarrow(core) ? 1 : horizontal.size() / core.size();
    const View level{horizontal, {-1, 1}, width, height};
    return level.isResolvable() ? View{horizontal, verticalExtentOf(scene, horizontal, stretch), width, height} : level;
}

} // namespace polycalc::plot
