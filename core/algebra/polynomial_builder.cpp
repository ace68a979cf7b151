#include "core/algebra/polynomial_builder.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/balanced_fold.h"
#include "core/base/limits.h"

#include <algorithm>

namespace polycalc {

using backend::raw;

void PolynomialBuilder::multiplyBy(std::string_view name, Exponent exponent) {
    if (exponent < 0 || exponent > limits::exponent) {
        failPast(Limit::ExponentSize);
    }
    if (exponent > 0) {
        m_powers.push_back({numberOf(name), exponent});
    }
}

std::size_t PolynomialBuilder::numberOf(std::string_view name) {
    // Most names are one letter, and those need no hash.
    std::uint8_t* shortcut = name.size() == 1 ? &m_letters.at(static_cast<unsigned char>(name.front())) : nullptr;
    if (shortcut != nullptr && *shortcut > 0) {
        return *shortcut - 1U;
    }
    auto known = m_numbers.find(name);
    if (known == m_numbers.end()) {
        known = m_numbers.emplace(name, m_numbers.size()).first;
    }
    if (shortcut != nullptr && known->second < UINT8_MAX) {
        *shortcut = static_cast<std::uint8_t>(known->second + 1);
    }
    return known->second;
}

void PolynomialBuilder::endTerm(Rational coefficient) {
    m_terms.push_back({std::move(coefficient), m_powers.size()});
}

Rational PolynomialBuilder::commonDenominator() const {
    std::vector<Rational> denominators;
    for (const Term& term : m_terms) {
        if (!term.coefficient.isInteger()) {
            denominators.push_back(term.coefficient.denominator());
        }
    }
    // FLINT keeps every coefficient over this one denominator, so each term pays for all of it.
    const auto terms = static_cast<double>(m_terms.size());
    return balancedFold(std::move(denominators), Rational(1), [terms](const Rational& left, const Rational& right) {
        Rational common = lcm(left, right);
        requireRoomFor(0, terms * common.digitCount() / 2);
        return common;
    });
}

Polynomial PolynomialBuilder::finish() const {
    std::vector<Variable> variables;
    variables.reserve(m_numbers.size());
    for (const auto& [name, number] : m_numbers) {
        variables.emplace_back(name);
    }
    std::ranges::sort(variables);
    std::vector<std::size_t> places(variables.size());
    for (std::size_t place = 0; place < variables.size(); ++place) {
        places[m_numbers.at(variables[place].name())] = place;
    }
    requireRoomFor(0, static_cast<double>(m_terms.size() * variables.size()));

    backend::Sparse sum(variables.empty() ? backend::constantRing()
                                          : std::make_shared<const backend::Ring>(std::move(variables)));
    const auto* context = sum.context()->zctx;
    const Rational denominator = commonDenominator();
    std::vector<ulong> exponents(sum.ring()->width());
    fmpz_mpoly_fit_length(sum->zpoly, std::ssize(m_terms), context);
    backend::Integer whole;
    std::size_t next = 0;
    for (const Term& term : m_terms) {
        std::ranges::fill(exponents, 0);
        for (; next < term.endOfPowers; ++next) {
            ulong& exponent = exponents[places[m_powers[next].variable]];
            exponent += static_cast<ulong>(m_powers[next].exponent);
            if (exponent > limits::exponent) {
                failPast(Limit::ExponentSize);
            }
        }
        fmpz_divexact(whole, &raw(denominator)->num, &raw(term.coefficient)->den);
        fmpz_mul(whole, whole, &raw(term.coefficient)->num);
        fmpz_mpoly_push_term_fmpz_ui(sum->zpoly, whole, exponents.data(), context);
    }
    sum.settle(Rational(1) / denominator);
    return Polynomial(std::move(sum));
}

} // namespace polycalc
