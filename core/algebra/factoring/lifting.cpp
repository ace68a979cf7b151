#include "core/algebra/factoring/lifting.h"

#include "core/algebra/backend/integer_polynomial.h"
#include "core/algebra/cyclotomic.h"
#include "core/algebra/factoring/multivariate.h"
#include "core/algebra/factoring/univariate.h"
#include "core/algebra/polynomial_builder.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace polycalc::factoring {
namespace {

/// For each variable, the gcd of its exponents.
std::map<Variable, Exponent> stridesOf(const Polynomial& polynomial) {
    std::vector<Exponent> common(polynomial.variables().size());
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount() && std::ranges::count(common, 1) < std::ssize(common);
         ++term) {
        polynomial.getExponents(term, exponents);
        std::ranges::transform(common, exponents, common.begin(), std::gcd<Exponent, Exponent>);
    }
    std::map<Variable, Exponent> strides;
    for (const Variable& variable : polynomial.variables()) {
        strides.emplace(variable, common[strides.size()]);
    }
    return strides;
}

Polynomial withStrides(const Polynomial& polynomial, const std::map<Variable, Exponent>& strides, auto operation) {
    PolynomialBuilder builder;
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        polynomial.getExponents(term, exponents);
        for (std::size_t index = 0; const Variable& variable : polynomial.variables()) {
            builder.multiplyBy(variable.name(), operation(exponents[index++], strides.at(variable)));
        }
        builder.endTerm(polynomial.coefficient(term));
    }
    return builder.finish().primitivePart();
}

/// A polynomial in powers of its variables is split at its lower degrees first.
Factors factorsInSeveralVariables(const Polynomial& part) {
    const auto ofPiece = [](const Polynomial& piece) {
        const bool suits = suitsLifting(piece) && piece.variables().size() > 1;
        std::optional<Factors> factors = suits ? factorsFromImage(piece) : std::nullopt;
        return factors ? *std::move(factors) : irreducibleFactors(piece);
    };
    const std::map<Variable, Exponent> strides = stridesOf(part);
    if (std::ranges::max(strides | std::views::values) == 1) {
        return ofPiece(part);
    }
    Factors factors;
    for (const PolynomialPower& each : ofPiece(withStrides(part, strides, std::divides()))) {
        std::ranges::move(ofPiece(withStrides(each.base, strides, std::multiplies())), std::back_inserter(factors));
    }
    return factors;
}

Factors factorsOfSquarefreePart(const Polynomial& part) {
    // FLINT needs only a gcd for a variable of degree 1.
    const auto isLinear = [&part](const Variable& variable) { return part.degree(variable) == 1; };
    if (!suitsLifting(part) || std::ranges::any_of(part.variables(), isLinear)) {
        return irreducibleFactors(part);
    }
    if (part.variables().size() > 1) {
        return factorsInSeveralVariables(part);
    }
    Factors factors;
    for (const DensePolynomial& factor : factorsOfSquarefree(DensePolynomial(part)).irreducible) {
        factors.push_back({factor.in(part.variables().front()), 1});
    }
    return factors;
}

} // namespace

bool suitsLifting(const Polynomial& polynomial) {
    constexpr int small = 20;
    return polynomial.termCount() > small || (polynomial.termCount() > 1 && polynomial.wideDegree() > small);
}

Factors liftedFactors(const Polynomial& polynomial) {
    Factors factors;
    for (const auto& [part, multiplicity] : squarefreeFactors(polynomial)) {
        for (const PolynomialPower& each : factorsOfSquarefreePart(part)) {
            factors.push_back({each.base, multiplicity});
        }
    }
    return factors;
}

DenseFactors factorsOfSquarefree(DensePolynomial polynomial, std::size_t mostLocalFactors) {
    DenseFactors factors{takeCyclotomicFactors(polynomial), {}};
    const PartialFactors lifted = factorsByLifting(numeratorOf(polynomial.backendValue()), mostLocalFactors);
    std::ranges::transform(lifted.irreducible, std::back_inserter(factors.irreducible), backend::denseOf);
    std::ranges::transform(lifted.unsplit, std::back_inserter(factors.unsplit), backend::denseOf);
    return factors;
}

} // namespace polycalc::factoring
