#include "core/plot/graph.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace polycalc::plot {
namespace {

std::vector<double> roundedCoefficients(const DensePolynomial& polynomial) {
    std::vector<double> coefficients;
    for (Exponent power = polynomial.degree(); power >= 0; --power) {
        const Rational exact = polynomial.coefficient(power);
        // One that doubles cannot hold spoils every estimate, so that all values are worked out exactly.
        coefficients.push_back(exact.isZero() || std::isnormal(exact.toDouble()) ? exact.toDouble() : std::nan(""));
    }
    return coefficients;
}

struct Estimate {
    double value = 0;
    double error = 0;
};

/// Horner's scheme, with the classical bound on its rounding error.
Estimate estimate(const std::vector<double>& coefficients, double x) {
    double value = 0;
    double size = 0;
    for (const double coefficient : coefficients) {
        value = value * x + coefficient;
        size = size * std::abs(x) + std::abs(coefficient);
    }
    return {value, size * std::numeric_limits<double>::epsilon() * static_cast<double>(coefficients.size() + 4)};
}

void douglasPeucker(const Polyline& pixels, std::size_t first, std::size_t last, std::vector<bool>& kept) {
    constexpr double tolerance = 0.1;
    const Point along{pixels[last].x - pixels[first].x, pixels[last].y - pixels[first].y};
    const double squared = std::max(along.x * along.x + along.y * along.y, 1e-18);
    std::size_t farthest = first;
    double distance = tolerance * tolerance;
    for (std::size_t index = first + 1; index < last; ++index) {
        const Point from{pixels[index].x - pixels[first].x, pixels[index].y - pixels[first].y};
        const double share = std::clamp((from.x * along.x + from.y * along.y) / squared, 0.0, 1.0);
        const Point off{from.x - share * along.x, from.y - share * along.y};
        if (const double own = off.x * off.x + off.y * off.y; own > distance) {
            farthest = index;
            distance = own;
        }
    }
    if (farthest != first) {
        kept[farthest] = true;
        douglasPeucker(pixels, first, farthest, kept);
        douglasPeucker(pixels, farthest, last, kept);
    }
}

/// Collects samples into lines, cut where they leave the band.
class PolylineBuilder {
public:
    explicit PolylineBuilder(const Extent& band) : m_band(band) {}

    void add(Point point) {
        // A step that stays above the band, or below it, draws nothing.
        if (m_previous && std::min(point.y, m_previous->y) <= m_band.high &&
            std::max(point.y, m_previous->y) >= m_band.low) {
            if (!m_band.holds(m_previous->y) || m_isFresh) {
                m_lines.push_back({cut(*m_previous, point)});
            }
            m_lines.back().push_back(cut(point, *m_previous));
            m_isFresh = false;
        }
        m_previous = point;
    }

    void lift() {
        m_previous.reset();
        m_isFresh = true;
    }

    std::vector<Polyline> lines() { return std::move(m_lines); }

private:
    Point cut(Point point, Point towards) const {
        const double y = std::clamp(point.y, m_band.low, m_band.high);
        const double share = (y - towards.y) / (point.y - towards.y);
        return {y == point.y || !std::isfinite(share) ? point.x : towards.x + share * (point.x - towards.x), y};
    }

    Extent m_band;
    std::optional<Point> m_previous;
    bool m_isFresh = true;
    std::vector<Polyline> m_lines;
};

} // namespace

Graph::Graph(const RationalFunction& function, std::vector<double> turns, std::vector<double> poles)
    : m_numerator(function.numerator()), m_denominator(function.denominator()),
      m_roundedNumerator(roundedCoefficients(m_numerator)), m_roundedDenominator(roundedCoefficients(m_denominator)),
      m_turns(std::move(turns)), m_poles(std::move(poles)) {}

std::optional<Rational> Graph::exactlyAt(const Rational& x) const {
    const Rational denominator = m_denominator.evaluate(x);
    return denominator.isZero() ? std::nullopt : std::optional(m_numerator.evaluate(x) / denominator);
}

double Graph::at(double x, double tolerance) const {
    const Estimate numerator = estimate(m_roundedNumerator, x);
    const Estimate denominator = estimate(m_roundedDenominator, x);
    const double value = numerator.value / denominator.value;
    const double margin = std::abs(denominator.value) - denominator.error;
    // A value that is right to many digits and still beyond the tolerance lies far outside any view.
    if (margin > 0 && std::isfinite(value) &&
        (numerator.error + std::abs(value) * denominator.error) / margin <=
            std::max(tolerance, std::abs(value) < 1e16 * tolerance ? 0 : 1e-3 * std::abs(value))) {
        return value;
    }
    const std::optional<Rational> exact = exactlyAt(Rational::fromDouble(x));
    return exact ? exact->toDouble() : std::nan("");
}

/// Between its turns and poles a graph is monotone, so with those among the samples, nothing hides between two.
std::vector<Polyline> Graph::linesIn(const View& view) const {
    constexpr double margin = 0.15; // ready for a drag
    const Extent horizontal = view.x.widened(margin);
    const auto count = static_cast<int>(view.width * (1 + 2 * margin));
    std::vector<double> xs;
    for (int index = 0; index <= count; ++index) {
        xs.push_back(horizontal.low + horizontal.size() * index / count);
    }
    std::ranges::copy_if(m_turns, std::back_inserter(xs), [&horizontal](double x) { return horizontal.holds(x); });
    for (const double pole : m_poles) {
        const double gap = std::max(std::abs(pole) * 1e-15, view.x.size() * 1e-30);
        std::erase_if(xs, [pole, gap](double x) { return std::abs(x - pole) < gap; });
        if (horizontal.holds(pole)) {
            xs.insert(xs.end(), {pole - gap, pole, pole + gap});
        }
    }
    std::ranges::sort(xs);
    PolylineBuilder tracer(view.y.widened(margin));
    const double tolerance = view.y.size() / view.height / 10;
    for (const double x : xs) {
        const double y = std::ranges::count(m_poles, x) > 0 ? std::nan("") : at(x, tolerance);
        std::isnan(y) ? tracer.lift() : tracer.add({x, y});
    }
    std::vector<Polyline> lines = tracer.lines();
    std::ranges::for_each(lines, [&view](Polyline& line) { line = thinned(line, view); });
    return lines;
}

Polyline thinned(const Polyline& line, const View& view) {
    Polyline pixels;
    std::ranges::transform(line, std::back_inserter(pixels), [&view](Point point) { return view.pixelOf(point); });
    std::vector<bool> kept(line.size());
    kept.front() = kept.back() = true;
    douglasPeucker(pixels, 0, line.size() - 1, kept);
    Polyline result;
    for (std::size_t index = 0; index < line.size(); ++index) {
        if (kept[index]) {
            result.push_back(line[index]);
        }
    }
    return result;
}

} // namespace polycalc::plot
