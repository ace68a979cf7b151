#include "core/algebra/polynomial_builder.h"

#include "core/algebra/backend/fractions.h"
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

std::optional<Rational> PolynomialBuilder::smallCommonDenominator() const {
    const double maxDigits = std::max(backend::maxScaledDigits / static_cast<double>(m_terms.size() + 1), 18.0);
    Rational common = 1;
    fmpz* multiple = &raw(common)->num;
    for (const Term& term : m_terms) {
        if (const fmpz* denominator = &raw(term.coefficient)->den; fmpz_divisible(multiple, denominator) == 0) {
            fmpz_lcm(multiple, multiple, denominator);
            if (common.digitCount() > maxDigits) {
                return std::nullopt;
            }
        }
    }
    return common;
}

Polynomial PolynomialBuilder::withOwnCoefficients(const backend::Sparse& sorted) const {
    const auto* context = sorted.context()->zctx;
    const fmpz_mpoly_struct* terms = sorted->zpoly;
    const slong words = mpoly_words_per_exp(terms->bits, context->minfo);
    backend::Sparse monomials(sorted.ring());
    std::vector<ulong> exponents(sorted.ring()->width());
    std::vector<Rational> coefficients;
    std::vector<Rational> alike;
    for (slong term = 0; term < terms->length; ++term) {
        alike.push_back(m_terms[fmpz_get_ui(terms->coeffs + term) - 1].coefficient);
        const ulong* packed = terms->exps + term * words;
        if (term + 1 < terms->length && std::equal(packed, packed + words, packed + words)) {
            continue;
        }
        if (Rational sum = balancedFold(std::exchange(alike, {}), Rational(), std::plus()); !sum.isZero()) {
            coefficients.push_back(std::move(sum));
            fmpz_mpoly_get_term_exp_ui(exponents.data(), terms, term, context);
            fmpz_mpoly_push_term_ui_ui(monomials->zpoly, 1, exponents.data(), context);
        }
    }
    monomials.normalize(1);
    return {std::move(monomials), std::make_shared<const backend::Fractions>(std::move(coefficients))};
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
    const std::optional<Rational> denominator = smallCommonDenominator();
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
        if (denominator) {
            fmpz_divexact(whole, &raw(*denominator)->num, &raw(term.coefficient)->den);
            fmpz_mul(whole, whole, &raw(term.coefficient)->num);
        } else {
            fmpz_add_ui(whole, whole, 1);
        }
        fmpz_mpoly_push_term_fmpz_ui(sum->zpoly, whole, exponents.data(), context);
    }
    if (!denominator) {
        fmpz_mpoly_sort_terms(sum->zpoly, context);
        return withOwnCoefficients(sum);
    }
    sum.normalize(Rational(1) / *denominator);
    return Polynomial(std::move(sum));
}

} // namespace polycalc
