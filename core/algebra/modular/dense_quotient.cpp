#include "core/algebra/modular/dense_quotient.h"

#include "core/algebra/modular/box.h"
#include "core/base/limits.h"

namespace polycalc {
namespace {

backend::ExponentBox boxOfQuotient(const Polynomial& dividend, const Polynomial& divisor) {
    return {backend::commonRing(dividend, divisor), [&](const Variable& variable) {
                return std::max<Exponent>(dividend.degree(variable) - divisor.degree(variable), 0);
            }};
}

} // namespace

bool suitsQuotientByInterpolation(const Polynomial& dividend, const Polynomial& divisor) {
    constexpr double maxGaps = 16;
    const auto terms = static_cast<double>(dividend.termCount());
    const double degree = dividend.wideDegree().toDouble();
    const backend::ExponentBox box = boxOfQuotient(dividend, divisor);
    if (!box.fitsTransform() || degree > maxGaps * terms ||
        backend::bitsOf(dividend) > backend::longestModularInteger) {
        return false;
    }
    // The quotient is taken to be as dense as the dividend.
    const auto variables = static_cast<double>(dividend.variables().size());
    const double density = terms / monomialCount(variables, degree);
    const double quotientTerms = density * monomialCount(variables, degree - divisor.wideDegree().toDouble());
    const double pairs = std::min(quotientTerms, box.size()) * static_cast<double>(divisor.termCount());
    const auto words = static_cast<double>(backend::primesFor(backend::bitsOf(divisor)));
    const auto primes =
        static_cast<double>(backend::primesFor(std::max(backend::bitsOf(dividend) - backend::bitsOf(divisor), 0.0)));

    // Each estimate is in nanoseconds, roughly.
    const auto points = static_cast<double>(box.length());
    const double perPrime = 1e4 + points * (3 * std::log2(points) + 20) + terms * (25 + words + primes);
    return 1e5 + primes * perPrime < pairs * (primes * words == 1 ? 5 : 15 + primes * words / 2);
}

Polynomial quotientByInterpolation(const Polynomial& dividend, const Polynomial& divisor) {
    const Polynomial above = dividend.primitivePart();
    const Polynomial below = divisor.primitivePart();
    const backend::ExponentBox box = boxOfQuotient(above, below);
    const auto image = [&](const backend::Montgomery& arithmetic) {
        backend::BoxPoints points(box, arithmetic);
        return points.coefficientsOf(quotientsOf(points.valuesOf(above), points.valuesOf(below), arithmetic));
    };
    const double bits = backend::bitsOf(above);
    // Mignotte's bound on the coefficients of a factor.
    const double mostBits = bits + std::log2(above.termCount()) +
                            static_cast<double>(above.variables().size()) * above.wideDegree().toDouble();
    return box.polynomialOf(backend::likelyIntegersFrom(image, bits - backend::bitsOf(below), mostBits),
                            dividend.content() / divisor.content());
}

Polynomial exactQuotient(const Polynomial& dividend, const Polynomial& divisor) {
    if (divisor.isConstant()) {
        return dividend / divisor.content();
    }
    if (suitsQuotientByInterpolation(dividend, divisor)) {
        return quotientByInterpolation(dividend, divisor);
    }
    const backend::SharedRing ring = backend::commonRing(dividend, divisor);
    return resultIn(ring, fmpq_mpoly_divides, backend::InRing(dividend, ring), backend::InRing(divisor, ring));
}

} // namespace polycalc
