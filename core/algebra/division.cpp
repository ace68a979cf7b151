#include "core/algebra/division.h"

#include "core/algebra/backend/quotient_size.h"
#include "core/algebra/dense_polynomial.h"
#include "core/algebra/modular/dense_gcd.h"
#include "core/algebra/modular/dense_quotient.h"
#include "core/algebra/modular/sparse_gcd.h"
#include "core/algebra/modular/univariate_gcd.h"
#include "core/algebra/polynomial_builder.h"
#include "core/algebra/runtime.h"
#include "core/algebra/size_estimate.h"
#include "core/algebra/verification.h"
#include "core/base/error.h"

#include <algorithm>

namespace polycalc {

using backend::InRing;
using backend::SharedRing;
using backend::Sparse;

namespace {

Division divideSparse(const InRing& dividend, const InRing& divisor, const SharedRing& ring) {
    Sparse quotient(ring);
    Sparse remainder(ring);
    fmpq_mpoly_divrem(quotient, remainder, dividend, divisor, ring->context());
    return {Polynomial(std::move(quotient)), Polynomial(std::move(remainder))};
}

Division divideDense(const Polynomial& dividend, const Polynomial& divisor, const Variable& variable) {
    backend::Dense quotient;
    backend::Dense remainder;
    fmpq_poly_divrem(quotient, remainder, DensePolynomial(dividend).backendValue(),
                     DensePolynomial(divisor).backendValue());
    return {DensePolynomial(std::move(quotient)).in(variable), DensePolynomial(std::move(remainder)).in(variable)};
}

using GcdFunction = int (*)(fmpq_mpoly_t, const fmpq_mpoly_t, const fmpq_mpoly_t, const fmpq_mpoly_ctx_t);

CommonDivisor splitWithCofactors(const Polynomial& left, const Polynomial& right, const SharedRing& ring) {
    Sparse divisor(ring);
    Sparse leftRest(ring);
    Sparse rightRest(ring);
    if (fmpq_mpoly_gcd_cofactors(divisor, leftRest, rightRest, InRing(left, ring), InRing(right, ring),
                                 ring->context()) == 0) {
        throw AlgorithmFailed();
    }
    const Polynomial found(std::move(divisor));
    const Rational scale = 1 / found.content();
    return {found.primitivePart(), Polynomial(std::move(leftRest)) / scale, Polynomial(std::move(rightRest)) / scale};
}

CommonDivisor splitByDividing(const Polynomial& left, const Polynomial& right, const SharedRing& ring,
                              GcdFunction find) {
    const Polynomial found = resultIn(ring, find, InRing(left, ring), InRing(right, ring)).primitivePart();
    return {found, divide(left, found).quotient, divide(right, found).quotient};
}

/// The polynomials in the `kept` variables that the monomials in all other variables are multiplied by.
std::vector<Polynomial> coefficientsOver(const Polynomial& polynomial, const std::vector<Variable>& kept) {
    std::vector<bool> isKept;
    for (const Variable& variable : polynomial.variables()) {
        isKept.push_back(std::ranges::binary_search(kept, variable));
    }
    std::map<std::vector<std::pair<std::size_t, Exponent>>, PolynomialBuilder> builders;
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        polynomial.getExponents(term, exponents);
        std::vector<std::pair<std::size_t, Exponent>> monomial;
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            if (exponents[index] > 0 && !isKept[index]) {
                monomial.emplace_back(index, std::exchange(exponents[index], 0));
            }
        }
        PolynomialBuilder& builder = builders[monomial];
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            builder.multiplyBy(polynomial.variables()[index].name(), exponents[index]);
        }
        builder.endTerm(polynomial.coefficient(term));
    }
    std::vector<Polynomial> coefficients;
    coefficients.reserve(builders.size());
    for (const auto& [monomial, builder] : builders) {
        coefficients.push_back(builder.finish());
    }
    return coefficients;
}

/// A common divisor has only shared variables, so it divides each coefficient of the others.
CommonDivisor splitByCoefficients(const Polynomial& left, const Polynomial& right) {
    std::vector<Polynomial> parts = coefficientsOver(left, right.variables());
    std::ranges::move(coefficientsOver(right, left.variables()), std::back_inserter(parts));
    std::ranges::sort(parts, {}, &Polynomial::termCount);
    Polynomial divisor;
    for (auto part = parts.begin(); part != parts.end() && divisor != 1; ++part) {
        divisor = splitCommonDivisor(divisor, *part).divisor;
    }
    return {divisor, divide(left, divisor).quotient, divide(right, divisor).quotient};
}

CommonDivisor quickestSplit(const Polynomial& left, const Polynomial& right, const SharedRing& ring) {
    // FLINT takes out the variables that only one of the two has one by one, and keeps a copy each time.
    constexpr std::size_t fewUnshared = 16;
    if (2 * ring->width() - left.variables().size() - right.variables().size() > fewUnshared) {
        return splitByCoefficients(left, right);
    }
    const auto splitBy = [&](const Polynomial& divisor) {
        return CommonDivisor{divisor, exactQuotient(left, divisor), exactQuotient(right, divisor)};
    };
    if (suitsGcdModuloPrimes(left, right)) {
        return splitBy(gcdModuloPrimes(left, right));
    }
    if (const auto divisor = suitsSparseGcd(left, right) ? sparseGcd(left, right) : std::nullopt) {
        return splitBy(*divisor);
    }
    return suitsGcdByInterpolation(left, right) ? gcdByInterpolation(left, right)
                                                : splitWithCofactors(left, right, ring);
}

bool haveIntegerCoefficients(const Polynomial& left, const Polynomial& right) {
    return left.content().isInteger() && right.content().isInteger();
}

} // namespace

Division divide(const Polynomial& dividend, const Polynomial& divisor, const std::optional<Variable>& first) {
    if (divisor.isConstant()) {
        return {dividend / divisor.content(), {}};
    }
    const SharedRing common = backend::commonRing(dividend, divisor);
    const SharedRing ring = first ? withFirst(common, *first) : common;
    const bool oneVariable = ring->variables().size() == 1;
    if (oneVariable && dividend.degree() < divisor.degree()) {
        return {{}, dividend};
    }
    const InRing above(dividend, ring);
    const InRing below(divisor, ring);
    if (divisor.termCount() > 1) {
        backend::requireRoomForQuotient(above, below, ring);
    }
    std::vector<std::function<Division()>> algorithms;
    constexpr std::size_t fewTerms = 16;
    if (divisor.termCount() > fewTerms && suitsQuotientByInterpolation(dividend, divisor) &&
        withoutDivisorsOf(dividend, {divisor}).empty()) {
        algorithms.emplace_back([&] { return Division{quotientByInterpolation(dividend, divisor), {}}; });
    }
    if (oneVariable && divisor.termCount() > fewTerms &&
        static_cast<std::size_t>(dividend.degree()) < fewTerms * dividend.termCount()) {
        algorithms.emplace_back([&] { return divideDense(dividend, divisor, ring->variables().front()); });
    }
    algorithms.emplace_back([&] { return divideSparse(above, below, ring); });
    return verified(algorithms, [&](const Division& division) {
        return isDivision(dividend, divisor, division.quotient, division.remainder) &&
               (!oneVariable || division.remainder.degree() < divisor.degree());
    });
}

CommonDivisor splitCommonDivisor(const Polynomial& left, const Polynomial& right) {
    const bool hasZero = left.isZero() || right.isZero();
    if (!hasZero && (left.isConstant() || right.isConstant())) {
        return {1, left, right};
    }
    if (hasZero || left.primitivePart() == right.primitivePart()) {
        return {(left.isZero() ? right : left).primitivePart(), left.content(), right.content()};
    }
    requireRoomForGcd(left, right);
    // The check alone settles the usual case, and it costs little beside a gcd, unless that is in one variable too.
    constexpr Exponent lowDegree = 100;
    const bool isUnivariate = left.variables().size() == 1 && left.variables() == right.variables();
    const bool isCheckCheap = !isUnivariate || std::min(left.degree(), right.degree()) < lowDegree;
    if (isCheckCheap && areSeenToBeCoprime(left, right)) {
        return {1, left, right};
    }
    const SharedRing ring = backend::commonRing(left, right);
    return verified<CommonDivisor>({[&] { return quickestSplit(left, right, ring); },
                                    [&] { return splitWithCofactors(left, right, backend::rotated(ring, 1)); },
                                    [&] { return splitByDividing(left, right, ring, fmpq_mpoly_gcd_brown); },
                                    [&] { return splitByDividing(left, right, ring, fmpq_mpoly_gcd_subresultant); }},
                                   [&](const CommonDivisor& split) {
                                       return isProduct(left, {{split.divisor, 1}, {split.left, 1}}) &&
                                              isProduct(right, {{split.divisor, 1}, {split.right, 1}}) &&
                                              areCoprime(split.left, split.right);
                                   });
}

Polynomial gcd(const Polynomial& left, const Polynomial& right) {
    const Polynomial divisor = splitCommonDivisor(left, right).divisor;
    return haveIntegerCoefficients(left, right) ? gcd(left.content(), right.content()) * divisor : divisor;
}

Polynomial lcm(const Polynomial& left, const Polynomial& right) {
    if (left.isZero() || right.isZero()) {
        return {};
    }
    const Polynomial multiple = (splitCommonDivisor(left, right).left * right).primitivePart();
    return haveIntegerCoefficients(left, right) ? lcm(left.content(), right.content()) * multiple : multiple;
}

Polynomial withoutFactorsOf(Polynomial polynomial, const Polynomial& other) {
    // Squaring takes a factor of any multiplicity out in few rounds.
    for (Polynomial shared = other; !polynomial.isZero() && !shared.isConstant();) {
        const CommonDivisor split = splitCommonDivisor(polynomial, shared);
        polynomial = split.left;
        shared = split.divisor.wideDegree() * 2 <= polynomial.wideDegree() ? pow(split.divisor, 2) : split.divisor;
    }
    return polynomial;
}

} // namespace polycalc
