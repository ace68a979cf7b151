#include "core/algebra/factor.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/binomial.h"
#include "core/algebra/cyclotomic.h"
#include "core/algebra/division.h"
#include "core/algebra/polynomial_builder.h"
#include "core/algebra/verification.h"
#include "core/base/limits.h"

#include <algorithm>

namespace polycalc {

using backend::SharedRing;

namespace {

using Factors = std::vector<PolynomialPower>;
using FactorFunction = int (*)(fmpq_mpoly_factor_t, const fmpq_mpoly_t, const fmpq_mpoly_ctx_t);

Factors factorsInRing(const Polynomial& polynomial, const SharedRing& ring, FactorFunction function) {
    fmpq_mpoly_factor_t found;
    fmpq_mpoly_factor_init(found, ring->context());
    const auto clear = [&ring](fmpq_mpoly_factor_struct* each) { fmpq_mpoly_factor_clear(each, ring->context()); };
    const std::unique_ptr<fmpq_mpoly_factor_struct, decltype(clear)> owner(found, clear);
    if (function(found, backend::InRing(polynomial, ring), ring->context()) == 0) {
        throw WayFailed();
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
    constexpr std::size_t mostOrders = 12;
    const SharedRing& ring = polynomial.backendValue().ring();
    std::vector<std::function<Factors()>> ways;
    for (std::size_t places = 0; places < std::min(ring->width(), mostOrders); ++places) {
        ways.emplace_back([&, places] { return factorsInRing(polynomial, backend::rotated(ring, places), function); });
    }
    // The polynomial in its variables shifted by a few units has other coefficients, and so meets other faults.
    for (const int shift : {1, -2, 3}) {
        ways.emplace_back([&, shift] {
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
    return verified(ways, [&](const Factors& factors) { return isProduct(polynomial.primitivePart(), factors); });
}

Factors irreducibleFactors(const Polynomial& polynomial) {
    return verifiedFactors(polynomial, fmpq_mpoly_factor);
}

Factors factorsInOneVariable(const Polynomial& polynomial) {
    constexpr Exponent lowDegree = 24;
    const Variable& variable = polynomial.variables().front();
    Factors factors;
    for (auto [part, multiplicity] : verifiedFactors(polynomial, fmpq_mpoly_factor_squarefree)) {
        if (part.degree() > lowDegree) {
            DensePolynomial rest(part);
            for (const DensePolynomial& cyclotomic : takeCyclotomicFactors(rest)) {
                factors.push_back({cyclotomic.in(variable), multiplicity});
            }
            part = rest.in(variable);
        }
        for (const PolynomialPower& each : irreducibleFactors(part)) {
            factors.push_back({each.base, each.exponent * multiplicity});
        }
    }
    return factors;
}

Exponent degreeOfLastTerm(const Polynomial& polynomial) {
    std::vector<Exponent> exponents;
    polynomial.getExponents(polynomial.termCount() - 1, exponents);
    return exponents[0] + exponents[1];
}

/// A homogeneous polynomial in x and y factors as it does for y = 1, which brings multiples of xⁿ - yⁿ to the fast
/// path.
Factors factorsOfBinaryForm(const Polynomial& form) {
    const Variable& x = form.variables()[0];
    const Variable& y = form.variables()[1];
    Factors factors = factorsInOneVariable(form.evaluate({{y, 1}}));
    for (PolynomialPower& each : factors) {
        PolynomialBuilder builder;
        for (const auto& [power, coefficient] : each.base.coefficientsIn(x)) {
            builder.multiplyBy(x.name(), power);
            builder.multiplyBy(y.name(), each.base.degree() - power);
            builder.endTerm(coefficient.content());
        }
        each.base = builder.finish();
    }
    if (const Exponent missing = form.degree() - form.degree(x); missing > 0) {
        factors.push_back({Polynomial(y), missing});
    }
    return factors;
}

Polynomial commonMonomialOf(const Polynomial& polynomial) {
    const backend::Sparse& value = polynomial.backendValue();
    backend::Sparse common(value.ring());
    fmpq_mpoly_term_content(common, value, value.context());
    return Polynomial(std::move(common));
}

Factors factorsOfTwoTerms(const Polynomial& polynomial) {
    const Polynomial common = commonMonomialOf(polynomial);
    Factors factors = factorsOfBinomial(divide(polynomial, common).quotient, irreducibleFactors);
    for (const Variable& variable : common.variables()) {
        factors.push_back({Polynomial(variable), common.degree(variable)});
    }
    return factors;
}

/// FLINT takes minutes over x⁷²⁰ - 1 and its kin.
auto shortcutFor(const Polynomial& polynomial) -> Factors (*)(const Polynomial&) {
    if (polynomial.termCount() == 2) {
        return factorsOfTwoTerms;
    }
    if (polynomial.variables().size() == 1) {
        return factorsInOneVariable;
    }
    const bool isBinaryForm = polynomial.variables().size() == 2 && degreeOfLastTerm(polynomial) == polynomial.degree();
    return isBinaryForm ? factorsOfBinaryForm : nullptr;
}

/// Lower degree, then a bare variable, then term by term: alphabetically, and by the coefficient.
bool comesBefore(const PolynomialPower& leftPower, const PolynomialPower& rightPower) {
    const Polynomial& left = leftPower.base;
    const Polynomial& right = rightPower.base;
    const auto rank = [](const Polynomial& each) { return std::pair(each.wideDegree(), each.termCount() > 1); };
    if (rank(left) != rank(right)) {
        return rank(left) < rank(right);
    }
    const Polynomial a = left.leadingTerm() / left.leadingCoefficient();
    const Polynomial b = right.leadingTerm() / right.leadingCoefficient();
    if (a != b) {
        return (a - b).leadingCoefficient() > 0;
    }
    return (left - right).leadingCoefficient() < 0;
}

/// A power of a variable that divides the whole costs nothing, so it does not count.
void requireFactorableDegree(const Polynomial& polynomial) {
    const Polynomial common = commonMonomialOf(polynomial);
    const std::vector<slong> degrees = polynomial.backendValue().degrees();
    for (std::size_t index = 0; index < degrees.size(); ++index) {
        if (degrees[index] - common.degree(polynomial.variables()[index]) > limits::factoringDegree) {
            failPast(Limit::FactoringDegree);
        }
    }
}

Factorization sorted(const Polynomial& polynomial, Factors factors) {
    std::ranges::sort(factors, comesBefore);
    return {polynomial.content(), std::move(factors)};
}

} // namespace

Factorization factor(const Polynomial& polynomial) {
    if (polynomial.isConstant()) {
        return {polynomial.content(), {}};
    }
    requireFactorableDegree(polynomial);
    const auto inGeneral = [&] { return irreducibleFactors(polynomial); };
    const auto shortcut = shortcutFor(polynomial);
    if (shortcut == nullptr) {
        return sorted(polynomial, inGeneral());
    }
    return sorted(polynomial,
                  verified<Factors>({[&] { return shortcut(polynomial); }, inGeneral}, [&](const Factors& factors) {
                      return isProduct(polynomial.primitivePart(), factors);
                  }));
}

Factorization factorSquarefree(const Polynomial& polynomial) {
    requireFactorableDegree(polynomial);
    return sorted(polynomial, verifiedFactors(polynomial, fmpq_mpoly_factor_squarefree));
}

} // namespace polycalc
