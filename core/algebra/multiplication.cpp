#include "core/algebra/backend/sparse.h"
#include "core/algebra/balanced_fold.h"
#include "core/algebra/modular/dense_product.h"
#include "core/algebra/modular/digit_product.h"
#include "core/algebra/runtime.h"
#include "core/algebra/size_estimate.h"
#include "core/algebra/verification.h"
#include "core/base/limits.h"

namespace polycalc {

using backend::InRing;
using backend::Sparse;

namespace {

template <typename Multiply>
Polynomial productBy(const Polynomial& left, const Polynomial& right, Multiply multiply) {
    const auto ring = backend::commonRing(left, right);
    const InRing a(left, ring);
    const InRing b(right, ring);
    Sparse product(ring);
    // A product of primitive polynomials is primitive.
    multiply(product->zpoly, a->zpoly, b->zpoly, ring->context()->zctx);
    fmpq_mul(product->content, a->content, b->content);
    return Polynomial(std::move(product));
}

Polynomial quickestProduct(const Polynomial& left, const Polynomial& right) {
    constexpr std::size_t fewPairs = 300'000;
    const ProductMethod method = productMethodFor(left, right);
    if (method == ProductMethod::ByInterpolation) {
        return productByInterpolation(left, right);
    }
    if (method == ProductMethod::ByDigits) {
        return productByDigits(left, right);
    }
    std::optional<FlintThreadScope> threads;
    if (left.termCount() * right.termCount() > fewPairs) {
        threads.emplace();
    }
    return productBy(left, right, [method](auto... arguments) {
        if (method != ProductMethod::AsOneNumber || fmpz_mpoly_mul_dense(arguments...) == 0) {
            fmpz_mpoly_mul(arguments...);
        }
    });
}

Polynomial powerBySquaring(const Polynomial& base, Exponent exponent) {
    if (exponent == 1) {
        return base;
    }
    const Polynomial half = powerBySquaring(base, exponent / 2);
    return exponent % 2 == 0 ? half * half : half * half * base;
}

bool isDense(const Polynomial& polynomial) {
    return monomialCount(static_cast<double>(polynomial.variables().size()), polynomial.wideDegree().toDouble()) <
           2 * static_cast<double>(polynomial.termCount());
}

Polynomial powerTermByTerm(const Polynomial& base, Exponent exponent) {
    const Sparse& value = base.backendValue();
    Sparse power(value.ring());
    if (fmpz_mpoly_pow_ui(power->zpoly, value->zpoly, static_cast<ulong>(exponent), value.context()->zctx) == 0) {
        throw AlgorithmFailed();
    }
    const Rational content = pow(base.content(), exponent);
    fmpq_set(power->content, backend::raw(content));
    return Polynomial(std::move(power));
}

} // namespace

Polynomial operator*(const Polynomial& left, const Polynomial& right) {
    if (left.isZero() || right.isZero()) {
        return {};
    }
    const bool isScaling = left.isConstant() || right.isConstant();
    if (!isScaling || (left.hasCommonDenominator() && right.hasCommonDenominator())) { // else the division judges
        requireRoomForProduct({{left, 1}, {right, 1}});
    }
    if (isScaling) {
        return left.isConstant() ? right / (1 / left.content()) : left / (1 / right.content());
    }
    // The heap method is slow on dense input, but shares no code with the FFT that can get a sign wrong.
    return verified<Polynomial>(
        {[&] { return quickestProduct(left, right); }, [&] { return productBy(left, right, fmpz_mpoly_mul_johnson); }},
        [&](const Polynomial& product) { return isProduct(product, {{left, 1}, {right, 1}}); });
}

Polynomial pow(const Polynomial& base, Exponent exponent) {
    if (base.isConstant() || exponent == 0) {
        return pow(base.content(), exponent);
    }
    if (exponent < 0) {
        fail(ErrorCode::NotPolynomial,
             Message("negative-power", "A negative power of a variable is not a polynomial."));
    }
    if (exponent == 1) {
        return base;
    }
    requireRoomForProduct({{base, exponent}});
    constexpr std::size_t fewTerms = 32;
    if (base.termCount() > fewTerms && (exponent == 2 || base.variables().size() == 1 || isDense(base))) {
        return powerBySquaring(base, exponent);
    }
    return verified<Polynomial>(
        {[&] { return powerTermByTerm(base, exponent); }, [&] { return powerBySquaring(base, exponent); }},
        [&](const Polynomial& power) { return isProduct(power, {{base, exponent}}); });
}

Polynomial productOf(const std::vector<PolynomialPower>& powers) {
    for (const auto& [base, exponent] : powers) {
        if (base.isZero() && exponent > 0) {
            return {};
        }
    }
    requireRoomForProduct(powers);
    std::vector<Polynomial> factors;
    factors.reserve(powers.size());
    for (const auto& [base, exponent] : powers) {
        factors.push_back(pow(base, exponent));
    }
    return balancedFold(std::move(factors), Polynomial(1), std::multiplies());
}

} // namespace polycalc
