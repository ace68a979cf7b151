#include "core/algebra/backend/probe.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/verification.h"

namespace polycalc::backend {
namespace {

/// Spreads every bit over the whole word.
ulong scrambled(ulong value) {
    for (int round = 0; round < 3; ++round) {
        value = (value ^ (value >> 29U)) * 0x9E3779B97F4A7C15U + 1;
    }
    return value;
}

} // namespace

Probe::Probe(ulong seed) : m_seed(seed) {
    nmod_init(&m_modulus, n_nextprime((scrambled(seed) >> 3U) | (ulong{1} << 61U), 0));
}

ulong Probe::valueOf(const Variable& variable) const {
    return scrambled(std::hash<std::string>()(variable.name()) ^ m_seed) % (m_modulus.n - 2) + 2;
}

ulong Probe::valueOf(const Rational& number) const {
    const ulong numerator = fmpz_fdiv_ui(&raw(number)->num, m_modulus.n);
    const ulong denominator = fmpz_fdiv_ui(&raw(number)->den, m_modulus.n);
    if (denominator == 0) {
        throw WayFailed();
    }
    return denominator == 1 ? numerator : nmod_div(numerator, denominator, m_modulus);
}

ulong Probe::valueOf(const Polynomial& polynomial) const {
    ulong total = 0;
    forEachTerm(polynomial,
                [&](const std::vector<Exponent>& /*exponents*/, ulong value) { total = sum(total, value); });
    return total;
}

void Probe::forEachTerm(const Polynomial& polynomial,
                        const std::function<void(const std::vector<Exponent>&, ulong)>& visit) const {
    // Low powers come from a table, which grows no larger than the polynomial.
    const std::size_t tableSize = 2 + polynomial.termCount() / std::max<std::size_t>(polynomial.variables().size(), 1);
    std::vector<std::vector<ulong>> powers;
    for (const Variable& variable : polynomial.variables()) {
        powers.push_back({1, valueOf(variable)});
    }
    const ulong content = valueOf(polynomial.content());
    const fmpz* coefficients = polynomial.backendValue()->zpoly->coeffs;
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        polynomial.getExponents(term, exponents);
        ulong value = product(content, fmpz_fdiv_ui(coefficients + term, m_modulus.n));
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            const auto exponent = static_cast<std::size_t>(exponents[index]);
            std::vector<ulong>& table = powers[index];
            while (exponent < tableSize && table.size() <= exponent) {
                table.push_back(product(table.back(), table[1]));
            }
            value = product(value, exponent < tableSize ? table[exponent] : power(table[1], exponents[index]));
        }
        visit(exponents, value);
    }
}

} // namespace polycalc::backend
