#include "core/algebra/interpolation.h"

#include "core/algebra/backend/modular_evaluator.h"
#include "core/algebra/balanced_fold.h"
#include "core/algebra/runtime.h"
#include "core/algebra/verification.h"
#include "core/base/limits.h"
#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <span>

namespace polycalc {

using backend::raw;

namespace {

using Point = std::pair<Rational, Rational>;

/// The common denominator of Lagrange's polynomials for these whole abscissas.
Rational lagrangeDenominator(std::span<const Point> points) {
    std::vector<Rational> weights(points.size(), 1);
    const Chunks chunks(points.size(), 100);
    calculateInParallel(chunks.size(), [&](std::size_t chunk) {
        backend::Integer gap;
        for (std::size_t own = chunks.begin(chunk); own < chunks.end(chunk); ++own) {
            fmpz* weight = &raw(weights[own])->num;
            for (const auto& [x, y] : points) {
                fmpz_sub(gap, &raw(points[own].first)->num, &raw(x)->num);
                if (fmpz_is_zero(gap) == 0) {
                    fmpz_mul(weight, weight, gap);
                }
            }
        }
    });
    return balancedFold(std::move(weights), Rational(1),
                        [](const Rational& left, const Rational& right) { return lcm(left, right); });
}

/// FLINT is quick where points and coefficients are integers, so both axes are scaled until they are, and back.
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
    scaled.reserve(points.size());
    for (const auto& [x, y] : points) {
        scaled.emplace_back(x * xScale, y);
    }
    yScale *= lagrangeDenominator(scaled);
    std::vector<fmpz> xs; // views of the integers that `scaled` owns
    std::vector<fmpz> ys;
    for (auto& [x, y] : scaled) {
        y *= yScale;
        xs.push_back(raw(x)->num);
        ys.push_back(raw(y)->num);
    }
    backend::IntegerPolynomial whole;
    fmpz_poly_interpolate_fmpz_vec(whole, xs.data(), ys.data(), std::ssize(points));
    backend::Dense result;
    fmpq_poly_set_fmpz_poly(result, whole);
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
    constexpr std::size_t fewSteps = 10'000;
    const Chunks chunks(points.size(), fewSteps / static_cast<std::size_t>(polynomial.degree() + 1));
    std::atomic<bool> passes = true;
    calculateInParallel(chunks.size(), [&](std::size_t chunk) {
        for (std::size_t at = chunks.begin(chunk); at < chunks.end(chunk) && passes; ++at) {
            if (polynomial.evaluate(points[at].first) != points[at].second) {
                passes = false;
            }
        }
    });
    return passes;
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
