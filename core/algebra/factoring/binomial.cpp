#include "core/algebra/factoring/binomial.h"

#include "core/algebra/backend/flint.h"
#include "core/algebra/factoring/lifting.h"
#include "core/algebra/polynomial_builder.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace polycalc::factoring {
namespace {

struct Monomial {
    Rational size;
    std::vector<Exponent> exponents;
};

/// Φₙ(A/B), times the power of B that clears its denominators.
Polynomial cyclotomicOf(Exponent n, const std::array<Monomial, 2>& bases, const std::vector<Variable>& variables) {
    backend::IntegerPolynomial cyclotomic;
    fmpz_poly_cyclotomic(cyclotomic, static_cast<ulong>(n));
    const auto& [a, b] = bases;
    PolynomialBuilder builder;
    for (slong up = 0, down = cyclotomic->length - 1; down >= 0; ++up, --down) {
        if (fmpz_is_zero(cyclotomic->coeffs + up) == 0) {
            for (std::size_t index = 0; index < variables.size(); ++index) {
                builder.multiplyBy(variables[index].name(), up * a.exponents[index] + down * b.exponents[index]);
            }
            builder.endTerm(backend::rationalOf(cyclotomic->coeffs + up) * pow(a.size, up) * pow(b.size, down));
        }
    }
    return builder.finish();
}

/// By Capelli's theorem, Φₙ(c·xᵐ), with c no power that m shares, splits only if m is even and √c lies in a field of
/// roots of unity that n gives. For that, the primes that keep c from being a square must divide 2n.
bool maySplit(Exponent n, Exponent m, const Rational& c) {
    for (Exponent divisor = 1; n > 2 && m % 2 == 0 && divisor <= 2 * n; ++divisor) {
        if (2 * n % divisor == 0 && exactRoot(c * divisor, 2)) {
            return true;
        }
    }
    return false;
}

} // namespace

Factors factorsOfBinomial(const Polynomial& binomial) {
    const Polynomial primitive = binomial.primitivePart();
    std::array<Monomial, 2> bases;
    Exponent common = 0;
    for (std::size_t term = 0; term < 2; ++term) {
        Monomial& base = bases.at(term);
        base.size = abs(primitive.coefficient(term));
        primitive.getExponents(term, base.exponents);
        common = std::accumulate(base.exponents.begin(), base.exponents.end(), common, std::gcd<Exponent, Exponent>);
    }
    Exponent k = common;
    while (common % k != 0 || !exactRoot(bases[0].size / bases[1].size, k)) {
        --k;
    }
    for (Monomial& base : bases) {
        base.size = exactRoot(base.size, k).value_or(0);
        std::ranges::for_each(base.exponents, [k](Exponent& exponent) { exponent /= k; });
    }
    const bool isSum = primitive.coefficient(1) > 0;
    Factors factors;
    for (Exponent n = 1; n <= 2 * k; ++n) {
        if (2 * k % n == 0 && (k % n != 0) == isSum) {
            const Polynomial part = cyclotomicOf(n, bases, primitive.variables());
            const bool isWhole = !maySplit(n, common / k, bases[0].size / bases[1].size);
            std::ranges::move(isWhole ? Factors{{part, 1}} : liftedFactors(part), std::back_inserter(factors));
        }
    }
    return factors;
}

} // namespace polycalc::factoring
