#include "core/plot/implicit.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace polycalc::plot {
namespace {

/// A polynomial on the square from (−1, −1) to (1, 1).
class Patch {
public:
    Patch(const Polynomial& polynomial, const Variable& u, const Variable& v)
        : m_columns(static_cast<std::size_t>(polynomial.degree(u)) + 1),
          m_rows(static_cast<std::size_t>(polynomial.degree(v)) + 1), m_coefficients(m_columns * m_rows) {
        Rational largest;
        for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
            largest = std::max(largest, abs(polynomial.coefficient(term)));
        }
        for (const auto& [i, inV] : polynomial.coefficientsIn(u)) {
            for (const auto& [j, number] : inV.coefficientsIn(v)) {
                at(static_cast<std::size_t>(i), static_cast<std::size_t>(j)) = (number.content() / largest).toDouble();
            }
        }
    }

    /// The quarter towards the corner (su, sv), stretched to the whole square.
    Patch quarter(double su, double sv) const {
        Patch result = *this;
        for (std::size_t j = 0; j < m_rows; ++j) {
            halve(&result.at(0, j), m_columns, m_rows, su);
        }
        for (std::size_t i = 0; i < m_columns; ++i) {
            halve(&result.at(i, 0), m_rows, 1, sv);
        }
        return result;
    }

    /// By interval arithmetic: a term lies between −c and c, or between 0 and c if both its exponents are even.
    bool mayBeZero() const {
        const double sign = m_coefficients.front() < 0 ? -1 : 1;
        double reach = 0;
        for (std::size_t index = 1; index < m_coefficients.size(); ++index) {
            const bool isEven = index / m_rows % 2 == 0 && index % m_rows % 2 == 0;
            reach += isEven ? std::max(0.0, -sign * m_coefficients[index]) : std::abs(m_coefficients[index]);
        }
        return std::abs(m_coefficients.front()) <= reach * (1 + 1e-9);
    }

    /// Then one straight piece stands for the curve.
    bool isNearlyLinear() const {
        const double linear =
            (m_columns > 1 ? std::abs(m_coefficients[m_rows]) : 0) + (m_rows > 1 ? std::abs(m_coefficients[1]) : 0);
        return size() - std::abs(m_coefficients.front()) - linear < 0.1 * linear;
    }

    /// Of length 1: the way in which it bends least.
    Point valleyDirection() const {
        const double alongU = valueAt({1, 0}) + valueAt({-1, 0}) - 2 * valueAt({});
        const double alongV = valueAt({0, 1}) + valueAt({0, -1}) - 2 * valueAt({});
        const double mixed = (valueAt({1, 1}) + valueAt({-1, -1}) - valueAt({1, -1}) - valueAt({-1, 1})) / 2;
        const double sign = alongU + alongV < 0 ? -1 : 1;
        const double steepest = std::atan2(sign * mixed, sign * (alongU - alongV)) / 2;
        return {-std::sin(steepest), std::cos(steepest)};
    }

    double size() const {
        double sum = 0;
        for (const double coefficient : m_coefficients) {
            sum += std::abs(coefficient);
        }
        return sum;
    }

    double valueAt(Point point) const {
        double value = 0;
        for (std::size_t i = m_columns; i-- > 0;) {
            double inner = 0;
            for (std::size_t j = m_rows; j-- > 0;) {
                inner = inner * point.y + m_coefficients[i * m_rows + j];
            }
            value = value * point.x + inner;
        }
        return value;
    }

private:
    double& at(std::size_t i, std::size_t j) { return m_coefficients[i * m_rows + j]; }

    /// p(t) becomes p((t + side) / 2).
    static void halve(double* coefficients, std::size_t count, std::size_t stride, double side) {
        double scale = 1;
        for (std::size_t power = 0; power < count; ++power, scale /= 2) {
            coefficients[power * stride] *= scale;
        }
        for (std::size_t done = 0; done + 1 < count; ++done) {
            for (std::size_t power = count - 1; power-- > done;) {
                coefficients[power * stride] += side * coefficients[(power + 1) * stride];
            }
        }
    }

    std::size_t m_columns;
    std::size_t m_rows;
    std::vector<double> m_coefficients;
};

using Segment = std::array<Point, 2>;

/// Cells are squares in pixels.
class Subdivision {
public:
    Subdivision(const ImplicitCurve& curve, const View& view) : m_curve(curve), m_view(view) {}

    std::vector<Segment> run() {
        // An odd offset keeps the corners of the cells off the axes, along which many curves run.
        const Point centre{m_view.width / 2 + 0.337219541, m_view.height / 2 + 0.141421356};
        const double radius = 0.6 * std::max(m_view.width, m_view.height);
        const Patch whole = exactPatch(centre, radius);
        search(whole, centre, radius, whole.size());
        return std::move(m_segments);
    }

private:
    Patch exactPatch(Point centre, double radius) const {
        const auto mapped = [](const Variable& variable, double start, double perPixel, double offset, double reach) {
            return Rational::fromDouble(start) +
                   Rational::fromDouble(perPixel) *
                       (Rational::fromDouble(offset) + Rational::fromDouble(reach) * Polynomial(variable));
        };
        return {m_curve.polynomial.evaluate(
                    {{m_curve.horizontal,
                      mapped(m_curve.horizontal, m_view.x.low, m_view.x.size() / m_view.width, centre.x, radius)},
                     {m_curve.vertical,
                      mapped(m_curve.vertical, m_view.y.high, -m_view.y.size() / m_view.height, centre.y, radius)}}),
                m_curve.horizontal, m_curve.vertical};
    }

    /// `scale` is the size of the last exact patch, which the rounding errors are a share of.
    void search(const Patch& patch, Point centre, double radius, double scale) {
        constexpr double coarsest = 1.5;
        constexpr double finest = 0.02;
        constexpr double reserve = 0.1;
        const bool isOutside = std::abs(centre.x - m_view.width / 2) - radius > (0.5 + reserve) * m_view.width ||
                               std::abs(centre.y - m_view.height / 2) - radius > (0.5 + reserve) * m_view.height;
        if (isOutside) {
            return;
        }
        if (radius > coarsest && patch.size() < 1e-12 * scale && m_exactBudget-- > 0) {
            const Patch fresh = exactPatch(centre, radius);
            search(fresh, centre, radius, fresh.size());
        } else if (!patch.mayBeZero() ||
                   (radius <= coarsest / 2 && !patch.isNearlyLinear() && traceThinPart(patch, centre, radius))) {
            return;
        } else if (radius <= coarsest &&
                   (patch.isNearlyLinear() || radius <= finest || (radius <= coarsest / 2 && m_budget-- <= 0))) {
            trace(patch, centre, radius);
        } else {
            for (const Point side : corners) {
                search(patch.quarter(side.x, side.y), {centre.x + side.x * radius / 2, centre.y + side.y * radius / 2},
                       radius / 2, scale);
            }
        }
    }

    void trace(const Patch& patch, Point centre, double radius) {
        std::vector<Point> crossings;
        for (std::size_t edge = 0; edge < corners.size(); ++edge) {
            const Point from = corners.at(edge);
            const Point to = corners.at((edge + 1) % corners.size());
            const double first = patch.valueAt(from);
            const double second = patch.valueAt(to);
            if ((first < 0) != (second < 0)) {
                const double share = first / (first - second);
                crossings.push_back({centre.x + radius * std::lerp(from.x, to.x, share),
                                     centre.y + radius * std::lerp(from.y, to.y, share)});
            }
        }
        for (std::size_t index = 0; index < crossings.size() / 2; ++index) {
            m_segments.push_back({crossings[index], crossings[index + crossings.size() / 2]});
        }
    }

    /// Two branches closer than the cell change no sign at its corners, but the sign changes between them.
    bool traceThinPart(const Patch& patch, Point centre, double radius) {
        constexpr int deepest = 30;
        const bool isNegative = patch.valueAt(corners.front()) < 0;
        if (std::ranges::any_of(corners, [&](Point corner) { return (patch.valueAt(corner) < 0) != isNegative; })) {
            return false;
        }
        Patch part = patch;
        Point place = centre;
        for (int depth = 1; depth < deepest && part.mayBeZero(); ++depth) {
            const Point side = std::ranges::min(corners, {}, [&](Point corner) {
                return (isNegative ? -1 : 1) * part.valueAt({corner.x / 2, corner.y / 2});
            });
            part = part.quarter(side.x, side.y);
            place = {place.x + std::ldexp(side.x * radius, -depth), place.y + std::ldexp(side.y * radius, -depth)};
            if ((part.valueAt({}) < 0) != isNegative) {
                const Point along = patch.valleyDirection();
                const double offset = (centre.x - place.x) * along.x + (centre.y - place.y) * along.y;
                const auto end = [&](double distance) {
                    return Point{place.x + distance * along.x, place.y + distance * along.y};
                };
                m_segments.push_back({end(offset - radius), end(offset + radius)});
                return true;
            }
        }
        return false;
    }

    static constexpr std::array<Point, 4> corners = {{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};

    const ImplicitCurve& m_curve;
    const View& m_view;
    /// Of cells finer than a pixel or two, and of fresh starts from the exact polynomial.
    int m_budget = 30'000;
    int m_exactBudget = 1000;
    std::vector<Segment> m_segments;
};

/// Joins segments whose ends nearly meet, so that a dashed pen keeps its pattern.
class SegmentJoiner {
public:
    explicit SegmentJoiner(std::vector<Segment> segments) : m_segments(std::move(segments)), m_used(m_segments.size()) {
        for (std::size_t index = 0; index < m_segments.size(); ++index) {
            for (const Point end : m_segments[index]) {
                m_ends.emplace(cellOf(end), index);
            }
        }
    }

    std::vector<Polyline> lines() {
        std::vector<Polyline> lines;
        for (std::size_t index = 0; index < m_segments.size(); ++index) {
            if (!m_used[index]) {
                m_used[index] = true;
                Polyline& line = lines.emplace_back(m_segments[index].begin(), m_segments[index].end());
                extend(line);
                std::ranges::reverse(line);
                extend(line);
            }
        }
        return lines;
    }

private:
    using Cell = std::pair<long, long>;
    static constexpr double reach = 0.25;

    static Cell cellOf(Point point) { return {std::lround(point.x / reach), std::lround(point.y / reach)}; }

    std::optional<std::pair<std::size_t, Point>> nextAfter(Point tip) const {
        std::optional<std::pair<std::size_t, Point>> next;
        double nearest = reach;
        const Cell cell = cellOf(tip);
        for (long column = cell.first - 1; column <= cell.first + 1; ++column) {
            const auto last = m_ends.upper_bound({column, cell.second + 1});
            for (auto entry = m_ends.lower_bound({column, cell.second - 1}); entry != last; ++entry) {
                for (std::size_t end = 0; end < 2 && !m_used[entry->second]; ++end) {
                    const Segment& segment = m_segments[entry->second];
                    if (const double distance = std::hypot(segment.at(end).x - tip.x, segment.at(end).y - tip.y);
                        distance < nearest) {
                        nearest = distance;
                        next = {entry->second, segment.at(1 - end)};
                    }
                }
            }
        }
        return next;
    }

    void extend(Polyline& line) {
        while (const auto next = nextAfter(line.back())) {
            m_used[next->first] = true;
            line.push_back(next->second);
        }
    }

    std::vector<Segment> m_segments;
    std::vector<bool> m_used;
    std::multimap<Cell, std::size_t> m_ends;
};

} // namespace

std::vector<Polyline> ImplicitCurve::linesIn(const View& view) const {
    std::vector<Polyline> lines = SegmentJoiner(Subdivision(*this, view).run()).lines();
    for (Polyline& line : lines) {
        std::ranges::for_each(line, [&view](Point& point) { point = view.pointAt(point); });
        line = thinned(line, view);
    }
    return lines;
}

} // namespace polycalc::plot
