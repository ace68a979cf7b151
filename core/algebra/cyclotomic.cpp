#include "core/algebra/cyclotomic.h"

#include "core/algebra/backend/integer_polynomial.h"

#include <cmath>
#include <complex>
#include <numbers>

namespace polycalc {

using backend::IntegerPolynomial;

namespace {

/// A quick test in doubles for a root at e^(2πi/n). Exact division has the last word.
class RootOfUnityFilter {
public:
    explicit RootOfUnityFilter(const IntegerPolynomial& polynomial) {
        const slong bits = std::abs(fmpz_poly_max_bits(polynomial));
        for (slong power = polynomial->length - 1; power >= 0; --power) {
            slong exponent = 0;
            const double fraction = fmpz_get_d_2exp(&exponent, polynomial->coeffs + power);
            if (fraction != 0) {
                m_terms.emplace_back(power, std::ldexp(fraction, static_cast<int>(std::max(exponent - bits, -2000L))));
                m_tolerance += std::abs(m_terms.back().second) * 1e-15 * static_cast<double>(polynomial->length);
            }
        }
    }

    bool passes(slong n) const {
        const auto unitPower = [n](slong power) {
            return std::polar(1.0, 2 * std::numbers::pi * static_cast<double>(power % n) / static_cast<double>(n));
        };
        const std::complex<double> root = unitPower(1);
        std::complex<double> value;
        slong previous = m_terms.front().first;
        for (const auto& [power, coefficient] : m_terms) {
            value = value * (previous - power == 1 ? root : unitPower(previous - power)) + coefficient;
            previous = power;
        }
        return std::abs(value) <= m_tolerance;
    }

private:
    std::vector<std::pair<slong, double>> m_terms;
    double m_tolerance = 0;
};

} // namespace

std::vector<DensePolynomial> takeCyclotomicFactors(DensePolynomial& polynomial) {
    constexpr slong indexOverDegree = 6; // n/φ(n) stays below this for n < 2·10⁸
    constexpr int maxFalseAlarms = 64;   // huge coefficients can drown the filter
    IntegerPolynomial rest = numeratorOf(polynomial.backendValue());
    const RootOfUnityFilter filter(rest);
    std::vector<DensePolynomial> factors;
    int falseAlarms = 0;
    for (slong n = 1; n < indexOverDegree * (rest->length - 1) && falseAlarms < maxFalseAlarms; ++n) {
        if (static_cast<slong>(n_euler_phi(static_cast<ulong>(n))) >= rest->length || !filter.passes(n)) {
            continue;
        }
        IntegerPolynomial candidate;
        IntegerPolynomial quotient;
        fmpz_poly_cyclotomic(candidate, static_cast<ulong>(n));
        if (fmpz_poly_divides(quotient, rest, candidate) != 0) {
            factors.push_back(denseOf(candidate));
            rest = std::move(quotient);
        } else {
            ++falseAlarms;
        }
    }
    polynomial = denseOf(rest);
    return factors;
}

std::optional<Exponent> cyclotomicIndexOf(const DensePolynomial& polynomial) {
    const ulong index = fmpz_poly_is_cyclotomic(numeratorOf(polynomial.backendValue()));
    return index == 0 ? std::nullopt : std::optional(static_cast<Exponent>(index));
}

} // namespace polycalc
