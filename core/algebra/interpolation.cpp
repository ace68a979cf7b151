#include "core/algebra/interpolation.h"

#include "core/algebra/backend/modular_evaluator.h"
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

/// How many of the points it takes to fix the polynomial through all of them, as arithmetic modulo a prime has it.
/// That may be too few, by a rare chance, but never too many.
std::size_t pointsNeeded(std::span<const Point> points) {
    const backend::ModularEvaluator evaluator;
    std::vector<ulong> xs;
    std::vector<ulong> ys;
    for (const auto& [x, y] : points) {
        xs.push_back(evaluator.valueOf(x));
        ys.push_back(evaluator.valueOf(y));
    }
    backend::ModularPolynomial image(evaluator.modulus());
    nmod_poly_interpolate_nmod_vec(image, xs.data(), ys.data(), std::ssize(points));
    return std::max<std::size_t>(static_cast<std::size_t>(image->length), 1);
}

} // namespace

DensePolynomial interpolate(const std::map<Rational, Rational>& values) {
    const std::vector<Point> all(values.begin(), values.end());
    const std::span points(all);
    if (points.empty()) {
        return {};
    }
    // A long table often lies on a curve of low degree, which its first rows already give.
    const auto throughSample = [points](std::size_t size) {
        return throughScaledPoints(points.first(pointsNeeded(points.first(std::min(points.size(), size)))));
    };
    constexpr std::size_t fewPoints = 32;
    constexpr std::size_t maxPoints = 16'384; // a polynomial that needs as many is past the limit
    return verified<DensePolynomial>(
        {[&] { return throughSample(fewPoints); }, [&] { return throughSample(maxPoints); },
         [&] { return throughScaledPoints(points); }, [&] { return byNewtonsMethod(points); }},
        [&](const DensePolynomial& found) {
            return found.degree() < std::ssize(points) && passesThrough(found, points);
        });
}

} // namespace polycalc
