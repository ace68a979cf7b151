#include "core/algebra/backend/modular_evaluator.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/runtime.h"
#include "core/algebra/verification.h"
#include "core/base/parallel.h"

#include <algorithm>
#include <numeric>
#include <random>

namespace polycalc::backend {
namespace {

/// Spreads every bit over the whole word.
ulong hashed(ulong value) {
    for (int round = 0; round < 3; ++round) {
        value = (value ^ (value >> 29U)) * 0x9E3779B97F4A7C15U + 1;
    }
    return value;
}

ulong randomWord() {
    thread_local std::random_device entropy; // making one is slow on a virtual machine
    return std::uniform_int_distribution<ulong>()(entropy);
}

} // namespace

ModularEvaluator::ModularEvaluator(unsigned bits) : m_seed(randomWord()) {
    nmod_init(&m_modulus, n_nextprime((randomWord() >> (65 - bits)) | (ulong{1} << (bits - 1)), 0));
}

ulong ModularEvaluator::valueOf(const Variable& variable) const {
    return hashed(std::hash<std::string>()(variable.name()) ^ m_seed) % (m_modulus.n - 2) + 2;
}

ulong ModularEvaluator::valueOf(const Rational& number) const {
    const ulong numerator = fmpz_fdiv_ui(&raw(number)->num, m_modulus.n);
    const ulong denominator = fmpz_fdiv_ui(&raw(number)->den, m_modulus.n);
    if (denominator == 0) {
        throw AlgorithmFailed();
    }
    return denominator == 1 ? numerator : nmod_div(numerator, denominator, m_modulus);
}

ulong ModularEvaluator::valueOf(const Polynomial& polynomial) const {
    const Chunks chunks(polynomial.termCount(), 5000);
    std::vector<ulong> totals(chunks.size());
    calculateInParallel(chunks.size(), [&](std::size_t chunk) {
        ulong total = 0;
        forEachTerm(polynomial, chunks.begin(chunk), chunks.end(chunk),
                    [&](const std::vector<Exponent>& /*exponents*/, ulong value) { total = sum(total, value); });
        totals[chunk] = total;
    });
    return std::accumulate(totals.begin(), totals.end(), ulong{0}, std::bind_front(&ModularEvaluator::sum, this));
}

void ModularEvaluator::forEachTerm(const Polynomial& polynomial, std::size_t first, std::size_t end,
                                   const std::function<void(const std::vector<Exponent>&, ulong)>& visit) const {
    // Low powers come from a table, which grows no larger than the polynomial.
    const std::size_t width = polynomial.variables().size();
    const std::size_t tableSize = 2 + polynomial.termCount() / std::max<std::size_t>(width, 1);
    std::vector<std::vector<ulong>> powers;
    for (const Variable& variable : polynomial.variables()) {
        powers.push_back({1, valueOf(variable)});
    }
    const fmpz* coefficients = polynomial.backendValue()->zpoly->coeffs;
    std::vector<Exponent> exponents;
    // Neighbours start alike, so the products of a term's first powers serve the next one too.
    std::vector<Exponent> previous(width);
    std::vector<ulong> starts(width + 1, valueOf(polynomial.content()));
    for (std::size_t term = first; term < end; ++term, exponents.swap(previous)) {
        polynomial.getExponents(term, exponents);
        for (auto index = static_cast<std::size_t>(std::ranges::mismatch(exponents, previous).in1 - exponents.begin());
             index < width; ++index) {
            const auto exponent = static_cast<std::size_t>(exponents[index]);
            std::vector<ulong>& table = powers[index];
            while (exponent < tableSize && table.size() <= exponent) {
                table.push_back(product(table.back(), table[1]));
            }
            starts[index + 1] = exponent == 0
                                    ? starts[index]
                                    : product(starts[index], exponent < tableSize ? table[exponent]
                                                                                  : power(table[1], exponents[index]));
        }
        visit(exponents, product(starts.back(), fmpz_get_nmod(coefficients + term, m_modulus)));
    }
}

} // namespace polycalc::backend
