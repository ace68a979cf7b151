#include "core/algebra/factoring/general.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/verification.h"

#include <algorithm>

namespace polycalc::factoring {

using backend::SharedRing;

namespace {

using FactorFunction = int (*)(fmpq_mpoly_factor_t, const fmpq_mpoly_t, const fmpq_mpoly_ctx_t);

Factors factorsInRing(const Polynomial& polynomial, const SharedRing& ring, FactorFunction function) {
    fmpq_mpoly_factor_t found;
    fmpq_mpoly_factor_init(found, ring->context());
    const auto clear = [&ring](fmpq_mpoly_factor_struct* each) { fmpq_mpoly_factor_clear(each, ring->context()); };
    const std::unique_ptr<fmpq_mpoly_factor_struct, decltype(clear)> owner(found, clear);
    if (function(found, backend::InRing(polynomial, ring), ring->context()) == 0) {
        throw AlgorithmFailed();
    }
    Factors factors;
    for (slong index = 0; index < found->num; ++index) {
        backend::Sparse base(ring);
        fmpq_mpoly_swap(base, found->poly + index, ring->context());
        factors.push_back({Polynomial(std::move(base)).primitivePart(), fmpz_get_si(found->exp + index)});
    }
    return factors;
}

/// FLINT 2.9 gives false factors or aborts on some input, depending on the order of the variables.
Factors verifiedFactors(const Polynomial& polynomial, FactorFunction function) {
    constexpr std::size_t maxOrders = 12;
    const SharedRing& ring = polynomial.backendValue().ring();
    std::vector<std::function<Factors()>> algorithms;
    for (std::size_t places = 0; places < std::min(ring->width(), maxOrders); ++places) {
        algorithms.emplace_back(
            [&, places] { return factorsInRing(polynomial, backend::rotated(ring, places), function); });
    }
    // The polynomial in its variables shifted by a few units has other coefficients, and so meets other faults.
    for (const int shift : {1, -2, 3}) {
        algorithms.emplace_back([&, shift] {
            std::map<Variable, Polynomial> there;
            std::map<Variable, Polynomial> back;
            for (const Variable& variable : polynomial.variables()) {
                there[variable] = Polynomial(variable) + shift;
                back[variable] = Polynomial(variable) - shift;
            }
            Factors factors = factorsInRing(polynomial.evaluate(there), ring, function);
            for (PolynomialPower& each : factors) {
                each.base = each.base.evaluate(back);
            }
            return factors;
        });
    }
    return verified(algorithms, [&](const Factors& factors) { return isProduct(polynomial.primitivePart(), factors); });
}

} // namespace

Factors irreducibleFactors(const Polynomial& polynomial) {
    return verifiedFactors(polynomial, fmpq_mpoly_factor);
}

Factors squarefreeFactors(const Polynomial& polynomial) {
    return verifiedFactors(polynomial, fmpq_mpoly_factor_squarefree);
}

} // namespace polycalc::factoring
