#include "core/algebra/modular/dense_product.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/modular/grid.h"
#include "core/algebra/runtime.h"
#include "core/base/limits.h"
#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>

namespace polycalc {

using backend::Grid;
using backend::InRing;
using backend::Residues;
using backend::Simplex;

namespace {

/// Enough for the sizes of the product's coefficients, and their signs.
std::size_t primesForProduct(const Polynomial& left, const Polynomial& right) {
    backend::Integer largest;
    backend::Integer sum;
    backend::Integer otherLargest;
    backend::Integer otherSum;
    fmpz_mpoly_heights(largest, sum, left.backendValue()->zpoly, left.backendValue().context()->zctx);
    fmpz_mpoly_heights(otherLargest, otherSum, right.backendValue()->zpoly, right.backendValue().context()->zctx);
    const ulong bits = std::min(fmpz_bits(largest) + fmpz_bits(otherSum), fmpz_bits(otherLargest) + fmpz_bits(sum));
    return bits / Grid::bitsOfPrime + 1;
}

Residues valuesOnGrid(const Polynomial& factor, const backend::SharedRing& ring, const Simplex& simplex,
                      const Grid& grid) {
    const InRing terms(factor, ring);
    const auto degree = static_cast<std::size_t>(factor.degree());
    Residues coefficients(simplex.size(degree));
    std::vector<ulong> exponents(ring->width());
    for (slong term = 0; term < terms->zpoly->length; ++term) {
        fmpz_mpoly_get_term_exp_ui(exponents.data(), terms->zpoly, term, ring->context()->zctx);
        coefficients[simplex.numberOf(exponents)] = fmpz_fdiv_ui(terms->zpoly->coeffs + term, grid.modulus().n);
    }
    grid.toNewton(coefficients, degree);
    return grid.valuesOf(std::move(coefficients), simplex.degree());
}

} // namespace

bool suitsProductByInterpolation(const Polynomial& left, const Polynomial& right) {
    constexpr double fewPairs = 1e6;
    const double pairs = static_cast<double>(left.termCount()) * static_cast<double>(right.termCount());
    const double degree = pairs < fewPairs ? HUGE_VAL : (left.wideDegree() + right.wideDegree()).toDouble();
    if (degree > Grid::highestDegree) {
        return false;
    }
    // Each estimate is in nanoseconds, roughly.
    const auto variables = static_cast<double>(backend::commonRing(left, right)->width());
    const auto primes = static_cast<double>(primesForProduct(left, right));
    const double perPoint = 4 * variables * (degree / (variables + 1) + 6) + 3 * primes;
    const double byInterpolation =
        primes * (monomialCount(variables, degree) * perPoint + 30 * variables * degree * degree);
    const double termByTerm = pairs * (primes <= 2 ? 2 : 8 * primes);
    const double asOneNumber = std::pow(degree + 1, variables) * primes * Grid::bitsOfPrime * 3;
    return byInterpolation < std::min(termByTerm, asOneNumber);
}

Polynomial productByInterpolation(const Polynomial& left, const Polynomial& right) {
    const backend::SharedRing ring = backend::commonRing(left, right);
    const Simplex simplex(ring->width(), static_cast<std::size_t>(left.degree() + right.degree()));
    const std::vector<ulong> primes = Grid::primes(primesForProduct(left, right));
    std::vector<Residues> images(primes.size());
    calculateInParallel(primes.size(), [&](std::size_t index) {
        const Grid grid(simplex, primes[index]);
        Residues values = valuesOnGrid(left, ring, simplex, grid);
        std::ranges::transform(values, valuesOnGrid(right, ring, simplex, grid), values.begin(),
                               [&grid](ulong a, ulong b) { return nmod_mul(a, b, grid.modulus()); });
        images[index] = grid.coefficientsOf(std::move(values), simplex.degree());
    });

    backend::Sparse product(ring);
    const auto* context = ring->context()->zctx;
    std::vector<ulong> exponents(ring->width());
    std::vector<std::size_t> numbers;
    for (std::size_t number = 0; number < images.front().size(); ++number, Simplex::advance(exponents)) {
        if (std::ranges::any_of(images, [number](const Residues& image) { return image[number] != 0; })) {
            fmpz_mpoly_push_term_ui_ui(product->zpoly, 1, exponents.data(), context);
            numbers.push_back(number);
        }
    }
    const backend::ChineseRemainder remainders(primes);
    const Chunks chunks(numbers.size(), 5000);
    calculateInParallel(chunks.size(), [&](std::size_t chunk) {
        Residues residues(primes.size());
        for (std::size_t term = chunks.begin(chunk); term < chunks.end(chunk); ++term) {
            std::ranges::transform(images, residues.begin(),
                                   [&](const Residues& image) { return image[numbers[term]]; });
            remainders.combine(product->zpoly->coeffs + term, residues);
        }
    });
    fmpz_mpoly_reverse(product->zpoly, product->zpoly, context);
    fmpq_mul(product->content, left.backendValue()->content, right.backendValue()->content);
    return Polynomial(std::move(product));
}

} // namespace polycalc
