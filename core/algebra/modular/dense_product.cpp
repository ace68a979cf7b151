#include "core/algebra/modular/dense_product.h"

#include "core/algebra/modular/box.h"
#include "core/algebra/modular/digit_product.h"
#include "core/algebra/modular/grid.h"
#include "core/base/limits.h"

#include <algorithm>
#include <cmath>

namespace polycalc {

using backend::Grid;
using backend::InRing;
using backend::Residues;
using backend::Simplex;

namespace {

/// A bound for the coefficients of its primitive part.
double bitsOfProduct(const Polynomial& left, const Polynomial& right) {
    backend::Integer largest;
    backend::Integer sum;
    backend::Integer otherLargest;
    backend::Integer otherSum;
    fmpz_mpoly_heights(largest, sum, left.backendValue()->zpoly, left.backendValue().context()->zctx);
    fmpz_mpoly_heights(otherLargest, otherSum, right.backendValue()->zpoly, right.backendValue().context()->zctx);
    return static_cast<double>(
        std::min(fmpz_bits(largest) + fmpz_bits(otherSum), fmpz_bits(otherLargest) + fmpz_bits(sum)));
}

Residues valuesOnGrid(const Polynomial& factor, const backend::SharedRing& ring, const Simplex& simplex,
                      const Grid& grid) {
    const InRing terms(factor, ring);
    const auto degree = static_cast<std::size_t>(factor.degree());
    Residues coefficients(simplex.size(degree));
    std::vector<ulong> exponents(ring->width());
    for (slong term = 0; term < terms->zpoly->length; ++term) {
        fmpz_mpoly_get_term_exp_ui(exponents.data(), terms->zpoly, term, ring->context()->zctx);
        coefficients[simplex.numberOf(exponents)] = fmpz_get_nmod(terms->zpoly->coeffs + term, grid.modulus());
    }
    grid.toNewton(coefficients, degree);
    return grid.valuesOf(std::move(coefficients), simplex.degree());
}

} // namespace

ProductMethod productMethodFor(const Polynomial& left, const Polynomial& right) {
    constexpr double fewPairs = 10'000;
    const double pairs = static_cast<double>(left.termCount()) * static_cast<double>(right.termCount());
    if (pairs < fewPairs) {
        return ProductMethod::Any;
    }
    const backend::ExponentBox box = backend::boxOfProduct(left, right);
    const double degree = (left.wideDegree() + right.wideDegree()).toDouble();
    const auto variables = static_cast<double>(box.ring()->width());
    const double bits = bitsOfProduct(left, right);
    const auto primes = static_cast<double>(backend::primesFor(bits));

    // FLINT adds the pairs up in an array within these limits, and else in a far slower heap.
    const bool fitsArray = variables < 8 && std::pow(degree + 1, variables - 1) <= 300'000;
    // Each estimate is in nanoseconds, roughly.
    const double termByTerm = pairs * ((fitsArray ? 0 : 5) + (primes <= 2 ? 1.2 : 12 + primes * (1 + primes / 8)));
    const double asOneNumber = box.size() * bits * 2;
    const double perPoint = 2.5 * variables * (degree / (variables + 1) + 6) + primes;
    const double byInterpolation =
        2e5 + primes * (monomialCount(variables, degree) * perPoint + 30 * variables * degree * degree);
    const auto leftDigits = static_cast<double>(digitCountOf(left));
    const auto rightDigits = static_cast<double>(digitCountOf(right));
    const bool fitsTable = box.size() * (leftDigits + rightDigits - 1) <= largestDigitTable;
    const double byDigits = 1.2 * pairs * leftDigits * rightDigits + 30 * box.size() +
                            200 * std::min({pairs, box.size(), monomialCount(variables, degree)});
    return std::min({std::pair(termByTerm, ProductMethod::Any),
                     {asOneNumber, ProductMethod::AsOneNumber},
                     {degree <= Grid::highestDegree ? byInterpolation : HUGE_VAL, ProductMethod::ByInterpolation},
                     {fitsTable ? byDigits : HUGE_VAL, ProductMethod::ByDigits}})
        .second;
}

Polynomial productByInterpolation(const Polynomial& left, const Polynomial& right) {
    const backend::SharedRing ring = backend::commonRing(left, right);
    const Simplex simplex(ring->width(), static_cast<std::size_t>(left.degree() + right.degree()));
    const auto image = [&](const backend::Montgomery& arithmetic) {
        const Grid grid(simplex, arithmetic.modulus());
        Residues values = valuesOnGrid(left, ring, simplex, grid);
        std::ranges::transform(values, valuesOnGrid(right, ring, simplex, grid), values.begin(),
                               [&grid](ulong a, ulong b) { return nmod_mul(a, b, grid.modulus()); });
        return grid.coefficientsOf(std::move(values), simplex.degree());
    };
    backend::Sparse product(ring);
    std::vector<ulong> exponents(ring->width());
    for (backend::Integer& coefficient : backend::integersFrom(image, bitsOfProduct(left, right))) {
        product.push(std::move(coefficient), exponents);
        Simplex::advance(exponents);
    }
    fmpz_mpoly_reverse(product->zpoly, product->zpoly, ring->context()->zctx);
    fmpq_mul(product->content, left.backendValue()->content, right.backendValue()->content);
    return Polynomial(std::move(product));
}

} // namespace polycalc
