#include "core/algebra/roots/patterns.h"

#include "core/algebra/backend/flint.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace polycalc {
namespace {

/// A common denominator for the rational sums of roots, and of products of two, that the factors give. The leading
/// coefficient L is one. So is d², if d times each root is an algebraic integer: if L divides every dᵏaₙ₋ₖ.
double denominatorOf(const backend::IntegerPolynomial& polynomial) {
    const slong degree = polynomial->length - 1;
    const Rational leading = abs(backend::rationalOf(polynomial->coeffs + degree));
    Rational d = 1;
    backend::Integer power;
    for (slong k = 1; k <= degree && d.toDouble() < 0x1p53; ++k) {
        fmpz_powm_ui(power, &backend::raw(d)->num, static_cast<ulong>(k), &backend::raw(leading)->num);
        fmpz_mul(power, power, polynomial->coeffs + degree - k);
        d *= (backend::rationalOf(power) / leading).denominator();
    }
    return (d.toDouble() < 0x1p53 ? gcd(leading, d * d) : leading).toDouble();
}

/// Each kind of factor leaves a trace in the roots that chance rarely does.
class Traces {
public:
    using Complex = std::complex<double>;

    Traces(std::span<const Complex> roots, double error, double denominator)
        : m_roots(roots.begin(), roots.end()), m_error(8 * error), m_denominator(denominator) {
        std::ranges::sort(m_roots, {}, [](Complex z) { return std::abs(z.imag()); });
    }

    bool ofRationalRootOrRootOfUnity() const {
        return std::ranges::any_of(m_roots, [this](Complex z) {
            return mayBeRational(z, slackOf(z)) || std::abs(std::abs(z) - 1) <= slackOf(z);
        });
    }

    bool ofImaginaryRoot() const {
        return std::ranges::any_of(m_roots, [this](Complex z) { return std::abs(z.real()) <= slackOf(z); });
    }

    /// For (x - c)ⁿ = a with an odd n, the real root and a complex one are equally far from c.
    bool ofOddBinomial() const {
        return std::ranges::any_of(m_roots, [this](Complex real) {
            const auto sharesCentre = [&](Complex z) {
                const double gap = z.real() - real.real();
                const double centre = (std::norm(z) - std::norm(real)) / (2 * gap);
                const double slack = (slackOf(z) + slackOf(real)) * (1 + 2 * std::abs(z - centre) / std::abs(gap));
                return z.imag() > slackOf(z) && mayBeRational(centre, slack);
            };
            return std::abs(real.imag()) <= slackOf(real) && std::ranges::any_of(m_roots, sharesCentre);
        });
    }

    /// The roots of a quadratic, a biquadratic or an even binomial lie in pairs about a rational centre.
    bool ofPairs() const {
        std::vector<Pair> pairs;
        for (auto z = m_roots.begin(); z != m_roots.end(); ++z) {
            for (auto w = z + 1; w != m_roots.end() && std::abs(w->imag()) - std::abs(z->imag()) <= m_widestSlack;
                 ++w) {
                if (const double size = std::abs(*z) + std::abs(*w); mayBeRational(*z + *w, m_error * size)) {
                    pairs.push_back({(*z + *w).real(), *z * *w, std::norm(*z - *w), size});
                }
            }
            if (pairs.size() > 4 * m_roots.size()) { // too many to be worth a look
                return true;
            }
        }
        return std::ranges::any_of(pairs, [&](const Pair& pair) { return mayBelongToFactor(pair, pairs); });
    }

private:
    struct Pair {
        double sum;
        Complex product;
        double squaredWidth;
        double size;
    };

    double slackOf(Complex z) const { return m_error * std::abs(z); }

    bool mayBeRational(Complex value, double slack) const {
        const double scaled = m_denominator * value.real();
        const bool isRuledOut =
            std::abs(value.imag()) > slack || std::abs(std::remainder(scaled, 1.0)) > m_denominator * slack;
        return !isRuledOut; // an overflow rules nothing out
    }

    /// Alone; with another pair, for the coefficient of x² in a quartic; or on one circle with two more.
    bool mayBelongToFactor(const Pair& pair, const std::vector<Pair>& pairs) const {
        int onCircle = 0;
        for (const Pair& other : pairs) {
            const double size = pair.size + other.size;
            const double slack = 2 * m_error * size * size;
            const Complex coefficient =
                &other == &pair ? pair.product : pair.product + other.product + pair.sum * other.sum;
            if (std::abs(pair.sum - other.sum) <= m_error * size) {
                onCircle += std::abs(pair.squaredWidth - other.squaredWidth) <= slack ? 1 : 0;
                if (onCircle == 3 || mayBeRational(coefficient, slack)) {
                    return true;
                }
            }
        }
        return false;
    }

    std::vector<Complex> m_roots; ///< by their distance from the real axis
    double m_error;
    double m_denominator;
    double m_widestSlack = 2 * slackOf(std::ranges::max(m_roots, {}, [](Complex z) { return std::norm(z); }));
};

} // namespace

bool needsFactoring(const DensePolynomial& polynomial, std::span<const std::complex<double>> roots, double error) {
    const backend::IntegerPolynomial integers = numeratorOf(polynomial.backendValue());
    const Traces traces(roots, error, denominatorOf(integers));
    const bool isEven = fmpz_poly_deflation(integers) % 2 == 0;
    return traces.ofRationalRootOrRootOfUnity() || (!isEven && traces.ofImaginaryRoot()) || traces.ofPairs() ||
           traces.ofOddBinomial();
}

} // namespace polycalc
