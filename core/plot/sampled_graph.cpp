#include "core/plot/sampled_graph.h"

#include "core/syntax/statements.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>
#include <numeric>

namespace polycalc::plot {
namespace {

constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

/// Every variable but the vertical one is the horizontal one.
class Sampler {
public:
    explicit Sampler(Point point, std::string_view vertical = {}) : m_point(point), m_vertical(vertical) {}

    double valueOf(Node node) const {
        const auto fold = [&](double start, auto combine) {
            return std::transform_reduce(node.begin(), node.end(), start, combine,
                                         [this](Node each) { return valueOf(each); });
        };
        switch (node.kind()) {
        case Kind::Number: {
            double value = noValue;
            std::from_chars(node.text().data(), node.text().data() + node.text().size(), value);
            return value;
        }
        case Kind::Variable:
            return node.text() == m_vertical ? m_point.y : m_point.x;
        case Kind::Pi:
            return std::numbers::pi;
        case Kind::Sum:
            return fold(0, std::plus());
        case Kind::Product:
            return fold(1, std::multiplies());
        case Kind::Negative:
            return -valueOf(node[0]);
        case Kind::Quotient:
            return valueOf(node[0]) / valueOf(node[1]);
        case Kind::Absolute:
            return std::abs(valueOf(node[0]));
        case Kind::Cosine:
            return std::cos(valueOf(node[0]));
        case Kind::Sine:
            return std::sin(valueOf(node[0]));
        case Kind::Root:
            return realPower(valueOf(node[0]), 1 / valueOf(node[1]));
        case Kind::Power:
            return realPower(valueOf(node[0]), valueOf(node[1]));
        default:
            return noValue;
        }
    }

    bool holds(Node statement) const {
        const auto partHolds = [this](Node each) { return holds(each); };
        if (isConnective(statement.kind())) {
            return statement.is(Kind::Alternatives) ? std::ranges::any_of(statement, partHolds)
                                                    : std::ranges::all_of(statement, partHolds);
        }
        if (!isInequality(statement.kind())) {
            return false;
        }
        const bool goesOn = isRelation(statement[1].kind());
        const double difference = valueOf(statement[0]) - valueOf(goesOn ? statement[1][0] : statement[1]);
        return !std::isnan(difference) && holdsForSign(statement.kind(), difference < 0 ? -1 : 1) &&
               (!goesOn || holds(statement[1]));
    }

private:
    /// An odd root of a negative number is real.
    static double realPower(double base, double exponent) {
        constexpr int highestIndex = 99;
        for (int index = 1; base < 0 && index <= highestIndex; index += 2) {
            if (const double whole = std::round(exponent * index); std::abs(exponent * index - whole) < 1e-12) {
                return std::pow(-base, exponent) * (std::fmod(whole, 2) == 0 ? 1 : -1);
            }
        }
        return std::pow(base, exponent);
    }

    Point m_point;
    std::string_view m_vertical;
};

/// The last place from `inside` towards `outside` at which the test still passes.
double edgeBetween(double inside, double outside, int halvings, const auto& passes) {
    for (; halvings > 0; --halvings) {
        const double middle = inside / 2 + outside / 2;
        (passes(middle) ? inside : outside) = middle;
    }
    return inside;
}

} // namespace

double SampledGraph::at(double x) const {
    const double y = Sampler({x, 0}).valueOf(formula.root());
    return std::isfinite(y) ? y : noValue;
}

std::vector<Polyline> SampledGraph::linesIn(const View& view) const {
    const Extent band = view.y.widened(1);
    const auto hasValue = [this](double x) { return !std::isnan(at(x)); };
    std::vector<Polyline> lines(1);
    const auto add = [&](double x) { lines.back().push_back({x, std::clamp(at(x), band.low, band.high)}); };
    for (int pixel = 0; pixel <= view.width; ++pixel) {
        const double x = view.pointAt({static_cast<double>(pixel), 0}).x;
        const double next = view.pointAt({pixel + 1.0, 0}).x;
        if (hasValue(x)) {
            add(x);
        }
        if (hasValue(x) != hasValue(next)) {
            add(hasValue(x) ? edgeBetween(x, next, 40, hasValue) : edgeBetween(next, x, 40, hasValue));
        }
        // A steep stretch has heights between those of its ends; a jump has none.
        const double middle = at(x) / 2 + at(next) / 2;
        const auto isOnLeft = [&](double place) { return (at(place) < middle) == (at(x) < middle); };
        const double pixelHeight = view.y.size() / view.height;
        const bool jumps = std::abs(at(x) - at(next)) > 8 * pixelHeight &&
                           !(std::abs(at(edgeBetween(x, next, 40, isOnLeft)) - middle) < pixelHeight);
        if ((jumps || !hasValue(next)) && !lines.back().empty()) {
            lines.emplace_back();
        }
    }
    std::erase_if(lines, [](const Polyline& line) { return line.size() < 2; });
    std::ranges::transform(lines, lines.begin(), [&view](const Polyline& line) { return thinned(line, view); });
    return lines;
}

std::vector<std::pair<Point, Point>> regionOf(const Expression& statement, std::string_view vertical,
                                              const View& view) {
    constexpr double stripHeight = 2;
    constexpr double stride = 6;
    std::vector<std::pair<Point, Point>> strips;
    for (int row = 0; row * stripHeight < view.height; ++row) {
        const double top = row * stripHeight;
        const auto holdsAt = [&](double pixel) {
            return Sampler(view.pointAt({pixel, top + stripHeight / 2}), vertical).holds(statement.root());
        };
        std::optional<double> start;
        for (int column = 0; (column - 1) * stride < view.width + stride; ++column) {
            const double pixel = column * stride;
            const bool isInside = pixel < view.width + stride && holdsAt(pixel);
            if (isInside && !start) {
                start = edgeBetween(pixel, pixel - stride, 3, holdsAt);
            } else if (!isInside && start) {
                strips.emplace_back(view.pointAt({*start, top}),
                                    view.pointAt({edgeBetween(pixel - stride, pixel, 3, holdsAt), top + stripHeight}));
                start.reset();
            }
        }
    }
    return strips;
}

} // namespace polycalc::plot
