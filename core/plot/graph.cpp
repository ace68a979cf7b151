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

/// Adds the points of the line that are worth keeping between `first` and `last`, judged by their pixels.
void douglasPeucker(const Polyline& line, const Polyline& pixels, std::size_t first, std::size_t last, Polyline& kept) {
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
        douglasPeucker(line, pixels, first, farthest, kept);
        kept.push_back(line[farthest]);
        douglasPeucker(line, pixels, farthest, last, kept);
    }
}

/// Where the step from `point` towards another enters the band.
Point clampedTo(const Extent& band, Point point, Point towards) {
    const double y = std::clamp(point.y, band.low, band.high);
    const double share = (y - towards.y) / (point.y - towards.y);
    return {y == point.y || !std::isfinite(share) ? point.x : towards.x + share * (point.x - towards.x), y};
}

/// The lines through the samples, cut where they leave the band, and where a sample is not a number.
std::vector<Polyline> clippedTo(const Extent& band, const Polyline& samples) {
    std::vector<Polyline> lines;
    bool continues = false;
    for (std::size_t index = 1; index < samples.size(); ++index) {
        const Point from = samples[index - 1];
        const Point to = samples[index];
        // A step that stays above the band, or below it, draws nothing.
        const bool isDrawn = !std::isunordered(from.y, to.y) && std::min(from.y, to.y) <= band.high &&
                             std::max(from.y, to.y) >= band.low;
        if (isDrawn) {
            if (!continues) {
                lines.push_back({clampedTo(band, from, to)});
            }
            lines.back().push_back(clampedTo(band, to, from));
        }
        continues = isDrawn && band.holds(to.y);
    }
    return lines;
}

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
    const double tolerance = view.y.size() / view.height / 10;
    Polyline samples;
    std::ranges::transform(xs, std::back_inserter(samples), [&](double x) {
        return Point{x, std::ranges::count(m_poles, x) > 0 ? std::nan("") : at(x, tolerance)};
    });
    std::vector<Polyline> lines = clippedTo(view.y.widened(margin), samples);
    std::ranges::for_each(lines, [&view](Polyline& line) { line = thinned(line, view); });
    return lines;
}

Polyline thinned(const Polyline& line, const View& view) {
    Polyline pixels;
    std::ranges::transform(line, std::back_inserter(pixels), [&view](Point point) { return view.pixelOf(point); });
    Polyline kept = {line.front()};
    douglasPeucker(line, pixels, 0, line.size() - 1, kept);
    kept.push_back(line.back());
    return kept;
}

} // namespace polycalc::plot
