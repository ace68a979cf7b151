#include "core/algebra/roots/first_guesses.h"

#include "core/algebra/roots/double_sums.h"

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

/// Outside the unit circle it takes the reversed polynomial at 1/z, which cannot overflow.
class DoublePolynomial {
public:
    explicit DoublePolynomial(const std::vector<double>& coefficients)
        : m_degree(static_cast<double>(coefficients.size() - 1)),
          m_forward((lanes - coefficients.size() % lanes) % lanes), m_reversed(m_forward) {
        m_forward.insert(m_forward.end(), coefficients.begin(), coefficients.end());
        m_reversed.insert(m_reversed.end(), coefficients.rbegin(), coefficients.rend());
    }

    Evaluation at(Complex z) const {
        const bool inverted = std::norm(z) > 1;
        const Complex point = inverted ? reciprocal(z) : z;
        const auto [value, slope, size] = sumsByHorner(point, inverted ? m_reversed : m_forward);
        const double reach = std::abs(slope) * std::abs(point);
        const double noise = 4 * std::numeric_limits<double>::epsilon() * (size + reach);
        return {inverted ? point * (m_degree - point * slope / value) : slope / value, std::abs(value) <= noise,
                2 * noise / reach};
    }

private:
    double m_degree;
    std::vector<double> m_forward;
    std::vector<double> m_reversed;
};

/// Aberth's iteration: Newton's, with each point pushed away from all the others. Returns their error.
std::optional<double> improve(std::vector<Complex>& points, const DoublePolynomial& polynomial) {
    constexpr int maxSweeps = 100;
    constexpr double sharpness = 1e-11;
    double error = 4 * std::numeric_limits<double>::epsilon();
    std::vector<std::size_t> moving(points.size());
    std::iota(moving.begin(), moving.end(), 0);
    ComplexColumns others(points);
    const auto settles = [&](std::size_t index) {
        auto [logDerivative, isLost, errorRadius] = polynomial.at(points[index]);
        error = isLost ? std::max(error, errorRadius) : error;
        if (isLost && errorRadius > sharpness) {
            return true;
        }
        others.set(index, ComplexColumns::farAway);
        logDerivative -= sumOfReciprocals(points[index], others);
        if (const Complex next = points[index] - reciprocal(logDerivative); isWithinRange(next)) {
            points[index] = next;
        }
        others.set(index, points[index]);
        return isLost;
    };
    for (int sweep = 0; sweep < maxSweeps && !moving.empty(); ++sweep) {
        std::erase_if(moving, settles);
    }
    return error <= sharpness && moving.empty() ? std::optional(error) : std::nullopt;
}

std::vector<double> logarithmsOf(const IntegerPolynomial& polynomial) {
    std::vector<double> logarithms;
    for (slong power = 0; power < polynomial->length; ++power) {
        const fmpz* coefficient = polynomial->coeffs + power;
        logarithms.push_back(fmpz_is_zero(coefficient) != 0 ? -HUGE_VAL : log2Of(coefficient));
    }
    return logarithms;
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

std::vector<std::complex<double>> FirstGuesses::allRoots() const {
    std::vector<Complex> roots;
    const auto count = static_cast<double>(stride);
    for (const Complex power : rough) {
        for (ulong turn = 0; turn < stride; ++turn) {
            const double angle = (std::arg(power) + 2 * std::numbers::pi * static_cast<double>(turn)) / count;
            const double size = std::abs(power);
            // The rounding of 1/count would cost a large root some digits.
            const double near = std::pow(size, 1 / count);
            roots.push_back(stride == 1 ? power
                                        : std::polar(near + near * (size / std::pow(near, count) - 1) / count, angle));
        }
    }
    return roots;
}

FirstGuesses firstGuessesFor(const IntegerPolynomial& polynomial) {
    FirstGuesses guesses{pointsOnCircles(logarithmsOf(polynomial))};
    for (const ulong stride : {fmpz_poly_deflation(polynomial), ulong{1}}) {
        guesses.stride = stride;
        fmpz_poly_deflate(guesses.deflated, polynomial, stride);
        std::ranges::transform(pointsOnCircles(logarithmsOf(guesses.deflated)), std::back_inserter(guesses.rough),
                               approximationOf);
        if (std::ranges::all_of(guesses.rough, isWithinRange)) {
            const std::vector<double> coefficients = scaledCoefficients(guesses.deflated);
            guesses.error =
                coefficients.empty() ? std::nullopt : improve(guesses.rough, DoublePolynomial(coefficients));
            break;
        }
        guesses.rough.clear();
    }
    return guesses;
}

} // namespace polycalc::backend
