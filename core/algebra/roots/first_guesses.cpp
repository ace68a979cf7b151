#include "core/algebra/roots/first_guesses.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>

namespace polycalc::backend {
namespace {

using Complex = std::complex<double>;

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

struct Evaluation {
    Complex logDerivative; ///< p′/p
    bool isLostInRounding;
    double errorRadius; ///< how far rounding can move a root here, beside its size
};

/// Outside the unit circle it uses 1/z, which cannot overflow.
Evaluation evaluated(const std::vector<double>& coefficients, Complex z) {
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
        noise = noise * size + std::abs(value.real()) + std::abs(value.imag());
    }
    const auto degree = static_cast<double>(coefficients.size() - 1);
    noise = 4 * std::numeric_limits<double>::epsilon() * (noise + std::abs(slope) * size);
    return {inverted ? point * (degree - point * slope / value) : slope / value, std::abs(value) <= noise,
            2 * noise / (std::abs(slope) * size)};
}

/// Aberth's iteration: Newton's, with each point pushed away from all the others. Returns their error.
std::optional<double> improve(std::vector<Complex>& points, const std::vector<double>& coefficients) {
    constexpr int maxSweeps = 100;
    constexpr double sharpness = 1e-11;
    double error = 0;
    std::vector<std::size_t> moving(points.size());
    std::iota(moving.begin(), moving.end(), 0);
    const auto settles = [&](std::size_t index) {
        auto [logDerivative, isLost, errorRadius] = evaluated(coefficients, points[index]);
        error = isLost ? std::max(error, errorRadius) : error;
        if (isLost && errorRadius > sharpness) {
            return true;
        }
        for (std::size_t other = 0; other < points.size(); ++other) {
            logDerivative -= other == index ? 0 : reciprocal(points[index] - points[other]);
        }
        if (const Complex next = points[index] - reciprocal(logDerivative); isWithinRange(next)) {
            points[index] = next;
        }
        return isLost;
    };
    for (int sweep = 0; sweep < maxSweeps && !moving.empty(); ++sweep) {
        std::erase_if(moving, settles);
    }
    return error <= sharpness && moving.empty() ? std::optional(error) : std::nullopt;
}

} // namespace

/// The upper hull of the logarithms gives the radii.
std::vector<ComplexBall> pointsOnCircles(const std::vector<double>& logarithms) {
    const auto slope = [&logarithms](std::size_t from, std::size_t to) {
        return (logarithms[to] - logarithms[from]) / static_cast<double>(to - from);
    };
    std::vector<std::size_t> hull;
    for (std::size_t power = 0; power < logarithms.size(); ++power) {
        if (std::isinf(logarithms[power])) {
            continue;
        }
        while (hull.size() >= 2 && slope(hull[hull.size() - 2], hull.back()) <= slope(hull.back(), power) + 1e-9) {
            hull.pop_back();
        }
        hull.push_back(power);
    }
    std::vector<ComplexBall> points;
    for (std::size_t edge = 1; edge < hull.size(); ++edge) {
        const std::size_t count = hull[edge] - hull[edge - 1];
        double wholeLog = 0;
        const double radius = std::exp2(std::modf(-slope(hull[edge - 1], hull[edge]), &wholeLog));
        for (std::size_t k = 0; k < count; ++k) {
            // The offset keeps the points off the real axis, which the iteration could never leave.
            const double angle = 2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(count) +
                                 0.7 * static_cast<double>(edge);
            ComplexBall& point = points.emplace_back(ballAt(std::polar(radius, angle)));
            acb_mul_2exp_si(point, point, static_cast<slong>(wholeLog));
        }
    }
    return points;
}

std::complex<double> approximationOf(const ComplexBall& ball) {
    const Complex z(arf_get_d(&ball->real.mid, ARF_RND_NEAR), arf_get_d(&ball->imag.mid, ARF_RND_NEAR));
    return isWithinRange(z) ? z : std::numeric_limits<double>::quiet_NaN();
}

ComplexBall ballAt(std::complex<double> z) {
    ComplexBall ball;
    acb_set_d_d(ball, z.real(), z.imag());
    return ball;
}

FirstGuesses firstGuessesFor(const IntegerPolynomial& polynomial) {
    std::vector<double> logarithms;
    for (slong power = 0; power < polynomial->length; ++power) {
        const fmpz* coefficient = polynomial->coeffs + power;
        logarithms.push_back(fmpz_is_zero(coefficient) != 0 ? -HUGE_VAL : log2Of(coefficient));
    }
    FirstGuesses guesses{pointsOnCircles(logarithms), {}};
    std::ranges::transform(guesses.onCircles, std::back_inserter(guesses.rough), approximationOf);
    if (!std::ranges::all_of(guesses.rough, isWithinRange)) {
        guesses.rough.clear();
    } else if (const std::vector<double> coefficients = scaledCoefficients(polynomial); !coefficients.empty()) {
        guesses.error = improve(guesses.rough, coefficients);
    }
    return guesses;
}

} // namespace polycalc::backend
