#include "core/algebra/least_squares.h"

#include "core/algebra/backend/modular_evaluator.h"
#include "core/algebra/runtime.h"
#include "core/algebra/verification.h"
#include "core/base/limits.h"
#include "core/base/parallel.h"

#include <algorithm>

namespace polycalc {
namespace {

using backend::raw;

/// All that a fit needs to know of its points, once both axes are scaled to whole numbers.
struct Moments {
    explicit Moments(std::size_t degree) : ofX(2 * degree + 1), ofXY(degree + 1) {}

    void add(const fmpz* x, const fmpz* y, backend::Integer& power) {
        fmpz_one(power);
        for (std::size_t exponent = 0; exponent < ofX.size(); ++exponent) {
            fmpz_add(ofX[exponent], ofX[exponent], power);
            if (exponent < ofXY.size()) {
                fmpz_addmul(ofXY[exponent], power, y);
            }
            fmpz_mul(power, power, x);
        }
        fmpz_addmul(ofYY, y, y);
    }

    void add(const Moments& other) {
        for (std::size_t exponent = 0; exponent < ofX.size(); ++exponent) {
            fmpz_add(ofX[exponent], ofX[exponent], other.ofX[exponent]);
            if (exponent < ofXY.size()) {
                fmpz_add(ofXY[exponent], ofXY[exponent], other.ofXY[exponent]);
            }
        }
        fmpz_add(ofYY, ofYY, other.ofYY);
    }

    std::vector<backend::Integer> ofX;  ///< Σ xᵏ
    std::vector<backend::Integer> ofXY; ///< Σ xᵏy
    backend::Integer ofYY;
};

Rational commonDenominatorOf(std::span<const DataPoint> points, Rational DataPoint::* axis) {
    Rational common = 1;
    for (const DataPoint& point : points) {
        fmpz_lcm(&raw(common)->num, &raw(common)->num, &raw(point.*axis)->den);
    }
    return common;
}

Moments momentsOf(std::span<const DataPoint> points, std::size_t degree, const DataPoint& scale) {
    const Chunks chunks(points.size(), 5000);
    std::vector<std::optional<Moments>> parts(chunks.size());
    calculateInParallel(chunks.size(), [&](std::size_t chunk) {
        Moments& part = parts[chunk].emplace(degree);
        backend::Integer power;
        for (const DataPoint& point : points.first(chunks.end(chunk)).subspan(chunks.begin(chunk))) {
            const DataPoint whole{point.x * scale.x, point.y * scale.y};
            part.add(&raw(whole.x)->num, &raw(whole.y)->num, power);
        }
    });
    Moments total(degree);
    for (const std::optional<Moments>& part : parts) {
        if (part) {
            total.add(*part);
        }
    }
    return total;
}

/// Σ p(x)·xˢ over the points, or Σ p(x)·y, by which moments are given.
Rational sumOver(const backend::Dense& polynomial, std::span<const backend::Integer> moments, std::size_t shift = 0) {
    backend::Integer sum;
    for (slong power = 0; power < polynomial->length; ++power) {
        fmpz_addmul(sum, polynomial->coeffs + power, moments[static_cast<std::size_t>(power) + shift]);
    }
    return backend::rationalOf(sum) / backend::rationalOf(polynomial->den);
}

void addMultiple(backend::Dense& sum, const Rational& factor, const backend::Dense& polynomial) {
    backend::Dense multiple;
    fmpq_poly_scalar_mul_fmpq(multiple, polynomial, raw(factor));
    fmpq_poly_add(sum, sum, multiple);
}

/// Projects y on the polynomials that are orthogonal over the points, each of which follows from the two before it.
/// That takes degree² operations, where eliminating in the normal equations would take degree³.
LeastSquaresFit byOrthogonalPolynomials(std::span<const DataPoint> points, std::size_t degree, const DataPoint& scale) {
    const Moments moments = momentsOf(points, degree, scale);
    backend::Dense previous;
    backend::Dense current;
    backend::Dense sum;
    fmpq_poly_one(current);
    Rational previousNorm;
    Rational residual = backend::rationalOf(moments.ofYY);
    Rational total;
    for (std::size_t power = 0;; ++power) {
        const Rational norm = sumOver(current, moments.ofX, power);
        const Rational share = sumOver(current, moments.ofXY) / norm;
        addMultiple(sum, share, current);
        residual -= share * share * norm;
        total = power == 0 ? residual : total;
        if (power == degree) {
            break;
        }
        backend::Dense next;
        fmpq_poly_shift_left(next, current, 1);
        addMultiple(next, power == 0 ? 0 : -norm / previousNorm, previous);
        addMultiple(next, -sumOver(next, moments.ofX, power) / norm, current);
        previous = std::exchange(current, std::move(next));
        previousNorm = norm;
    }
    fmpq_poly_rescale(sum, sum, raw(scale.x));
    fmpq_poly_scalar_div_fmpq(sum, sum, raw(scale.y));
    const Rational squareScale = scale.y * scale.y;
    return {DensePolynomial(std::move(sum)), residual / squareScale, total / squareScale};
}

} // namespace

bool isLeastSquaresFit(const LeastSquaresFit& fit, std::span<const DataPoint> points, int degree) {
    const backend::ModularEvaluator evaluator;
    const nmod_t& prime = evaluator.modulus();
    std::vector<ulong> coefficients;
    coefficients.reserve(static_cast<std::size_t>(degree) + 1);
    for (int power = degree; power >= 0; --power) {
        coefficients.push_back(evaluator.valueOf(fit.polynomial.coefficient(power)));
    }
    std::vector<ulong> products(coefficients.size()); // of the residuals with each power of x
    ulong residualSquares = 0;
    ulong heights = 0;
    ulong squares = 0;
    for (const DataPoint& point : points) {
        const ulong x = evaluator.valueOf(point.x);
        const ulong y = evaluator.valueOf(point.y);
        ulong fitted = 0;
        for (const ulong coefficient : coefficients) {
            fitted = nmod_add(nmod_mul(fitted, x, prime), coefficient, prime);
        }
        ulong term = nmod_sub(y, fitted, prime);
        residualSquares = nmod_add(residualSquares, nmod_mul(term, term, prime), prime);
        heights = nmod_add(heights, y, prime);
        squares = nmod_add(squares, nmod_mul(y, y, prime), prime);
        for (ulong& product : products) {
            product = nmod_add(product, term, prime);
            term = nmod_mul(term, x, prime);
        }
    }
    const ulong total = nmod_sub(squares, nmod_div(nmod_mul(heights, heights, prime), points.size(), prime), prime);
    return fit.polynomial.degree() <= degree && std::ranges::count(products, 0U) == std::ssize(products) &&
           residualSquares == evaluator.valueOf(fit.residualSquares) && total == evaluator.valueOf(fit.totalSquares);
}

LeastSquaresFit fitLeastSquares(std::span<const DataPoint> points, int degree) {
    const DataPoint scale{commonDenominatorOf(points, &DataPoint::x), commonDenominatorOf(points, &DataPoint::y)};
    double digits = 0;
    for (const DataPoint& point : points) {
        digits = std::max(digits, point.x.numerator().digitCount());
    }
    const double terms = degree + 1;
    requireRoomFor(terms, 2 * terms * terms * terms * (digits + scale.x.digitCount()));
    return verified<LeastSquaresFit>(
        {[&] { return byOrthogonalPolynomials(points, static_cast<std::size_t>(degree), scale); }},
        [&](const LeastSquaresFit& fit) { return isLeastSquaresFit(fit, points, degree); });
}

Decimal roundedSquareRoot(const Rational& square, int digits) {
    // The root lies strictly between two whole numbers of more digits, so it rounds as their middle does.
    const Rational scale = pow(Rational(10), digits + 2 - roundToDigits(square, 1).exponent / 2);
    Rational whole = floor(square * scale * scale);
    fmpz_sqrt(&raw(whole)->num, &raw(whole)->num);
    return roundToDigits((whole + Rational(1, 2)) / scale, digits);
}

} // namespace polycalc
