#include "core/algebra/roots/first_guesses.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace polycalc::backend {
namespace {

using Complex = std::complex<double>;

/// On circles whose radii the upper hull of the coefficients' logarithms gives: the roots' sizes lie near those.
std::vector<ComplexBall> pointsOnCircles(const IntegerPolynomial& polynomial) {
    const auto slope = [&polynomial](slong from, slong to) {
        return (log2Of(polynomial->coeffs + to) - log2Of(polynomial->coeffs + from)) / static_cast<double>(to - from);
    };
    std::vector<slong> hull;
    for (slong power = 0; power < polynomial->length; ++power) {
        if (fmpz_is_zero(polynomial->coeffs + power) != 0) {
            continue;
        }
        while (hull.size() >= 2 && slope(hull[hull.size() - 2], hull.back()) <= slope(hull.back(), power) + 1e-9) {
            hull.pop_back();
        }
        hull.push_back(power);
    }
    std::vector<ComplexBall> points;
    for (std::size_t edge = 1; edge < hull.size(); ++edge) {
        const slong count = hull[edge] - hull[edge - 1];
        double wholeLog = 0;
        const double radius = std::exp2(std::modf(-slope(hull[edge - 1], hull[edge]), &wholeLog));
        for (slong k = 0; k < count; ++k) {
            // The offset keeps the points off the real axis, which the iteration could never leave.
            const double angle = 2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(count) +
                                 0.7 * static_cast<double>(edge);
            ComplexBall& point = points.emplace_back();
            acb_set_d_d(point, radius * std::cos(angle), radius * std::sin(angle));
            acb_mul_2exp_si(point, point, static_cast<slong>(wholeLog));
        }
    }
    return points;
}

/// Highest power first and scaled to at most 1; none if their sizes differ by more than doubles can hold.
std::vector<double> scaledCoefficients(const IntegerPolynomial& polynomial) {
    constexpr slong widestRange = 900;
    const slong bits = std::abs(fmpz_poly_max_bits(polynomial));
    std::vector<double> coefficients;
    for (slong power = polynomial->length - 1; power >= 0; --power) {
        slong exponent = 0;
        const double fraction = fmpz_get_d_2exp(&exponent, polynomial->coeffs + power);
        if (fraction != 0 && bits - exponent > widestRange) {
            return {};
        }
        coefficients.push_back(fraction == 0 ? 0 : std::ldexp(fraction, static_cast<int>(exponent - bits)));
    }
    return coefficients;
}

/// p′/p, or nothing where the value is lost in rounding. Outside the unit circle it uses 1/z, which cannot overflow.
std::optional<Complex> logarithmicDerivative(const std::vector<double>& coefficients, Complex z) {
    const bool inverted = std::norm(z) > 1;
    const Complex point = inverted ? reciprocal(z) : z;
    const double size = std::abs(point);
    Complex value;
    Complex slope;
    double noise = 0;
    for (std::size_t at = 0; at < coefficients.size(); ++at) {
        const double coefficient = coefficients[inverted ? coefficients.size() - 1 - at : at];
        slope = slope * point + value;
        value = value * point + coefficient;
        noise = noise * size + std::abs(coefficient);
    }
    const auto degree = static_cast<double>(coefficients.size() - 1);
    if (std::abs(value) <= noise * 4 * degree * std::numeric_limits<double>::epsilon()) {
        return std::nullopt;
    }
    return inverted ? point * (degree - point * slope / value) : slope / value;
}

/// Aberth's iteration: Newton's, with each point pushed away from all the others.
void improve(std::vector<Complex>& points, const std::vector<double>& coefficients) {
    constexpr int mostSweeps = 100;
    std::vector<bool> settled(points.size());
    for (int sweep = 0; sweep < mostSweeps && std::count(settled.begin(), settled.end(), false) > 0; ++sweep) {
        for (std::size_t index = 0; index < points.size(); ++index) {
            auto pull = settled[index] ? std::nullopt : logarithmicDerivative(coefficients, points[index]);
            settled[index] = !pull;
            for (std::size_t other = 0; pull && other < points.size(); ++other) {
                *pull -= other == index ? 0 : reciprocal(points[index] - points[other]);
            }
            if (const Complex step = pull ? reciprocal(*pull) : 0; std::isfinite(std::norm(step))) {
                points[index] -= step;
            }
        }
    }
}

} // namespace

std::complex<double> roughly(const ComplexBall& ball) {
    const Complex z(arf_get_d(&ball->real.mid, ARF_RND_NEAR), arf_get_d(&ball->imag.mid, ARF_RND_NEAR));
    return std::norm(z) > 1e-250 && std::norm(z) < 1e250 ? z : std::numeric_limits<double>::quiet_NaN();
}

std::vector<ComplexBall> firstGuessesFor(const IntegerPolynomial& polynomial) {
    std::vector<ComplexBall> guesses = pointsOnCircles(polynomial);
    std::vector<Complex> points;
    std::ranges::transform(guesses, std::back_inserter(points), roughly);
    const std::vector<double> coefficients = scaledCoefficients(polynomial);
    if (!coefficients.empty() && std::ranges::none_of(points, [](Complex z) { return std::isnan(z.real()); })) {
        improve(points, coefficients);
        for (std::size_t index = 0; index < points.size(); ++index) {
            acb_set_d_d(guesses[index], points[index].real(), points[index].imag());
        }
    }
    return guesses;
}

} // namespace polycalc::backend
