#include "core/algebra/interpolation.h"

#include "core/algebra/backend/flint.h"
#include "core/algebra/verification.h"
#include "core/base/limits.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace polycalc {

using backend::raw;

namespace {

using Point = std::pair<Rational, Rational>;

/// FLINT interpolates integers, so both axes are scaled to them, and back.
DensePolynomial throughScaledPoints(std::span<const Point> points) {
    Rational xScale = 1;
    Rational yScale = 1;
    for (const auto& [x, y] : points) {
        xScale = lcm(xScale, x.denominator());
        yScale = lcm(yScale, y.denominator());
    }
    const auto count = static_cast<double>(points.size());
    requireRoomFor(count, count * count * (1 + ((points.back().first - points.front().first) * xScale).digitCount()));
    std::vector<Point> scaled;
    std::vector<fmpz> xs; // views of the integers that `scaled` owns
    std::vector<fmpz> ys;
    for (const auto& [x, y] : points) {
        const Point& point = scaled.emplace_back(x * xScale, y * yScale);
        xs.push_back(raw(point.first)->num);
        ys.push_back(raw(point.second)->num);
    }
    backend::Dense result;
    fmpq_poly_interpolate_fmpz_vec(result, xs.data(), ys.data(), std::ssize(points));
    fmpq_poly_rescale(result, result, raw(xScale));
    fmpq_poly_scalar_div_fmpq(result, result, raw(yScale));
    return DensePolynomial(std::move(result));
}

DensePolynomial byNewtonsMethod(std::span<const Point> points) {
    DensePolynomial result;
    DensePolynomial vanishing(Polynomial(1));
    for (const auto& [x, y] : points) {
        result = result + vanishing * DensePolynomial(Polynomial((y - result.evaluate(x)) / vanishing.evaluate(x)));
        vanishing = vanishing * DensePolynomial(std::vector{-x, Rational(1)});
    }
    return result;
}

bool passesThrough(const DensePolynomial& polynomial, std::span<const Point> points) {
    return std::ranges::all_of(points,
                               [&](const Point& point) { return polynomial.evaluate(point.first) == point.second; });
}

} // namespace

DensePolynomial interpolate(const std::map<Rational, Rational>& values) {
    const std::vector<Point> points(values.begin(), values.end());
    DensePolynomial result;
    // A long table often lies on a curve of low degree, which its first rows already give.
    for (std::size_t used = 0; !passesThrough(result, std::span(points).subspan(used));) {
        used = std::min(points.size(), 4 * used + 4);
        const auto first = std::span(points).first(used);
        result = verified<DensePolynomial>(
            {[&] { return throughScaledPoints(first); }, [&] { return byNewtonsMethod(first); }},
            [&](const DensePolynomial& found) {
                return found.degree() < std::ssize(first) && passesThrough(found, first);
            });
    }
    return result;
}

} // namespace polycalc
