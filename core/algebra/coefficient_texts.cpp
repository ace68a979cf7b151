#include "core/algebra/coefficient_texts.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/runtime.h"

#include <charconv>
#include <unordered_map>

namespace polycalc {

CoefficientTexts::CoefficientTexts(const Polynomial& polynomial)
    : m_polynomial(polynomial), m_isWhole(abs(polynomial.content()) == 1) {
    constexpr std::size_t fewLimbs = 8;
    if (!polynomial.hasCommonDenominator()) {
        return;
    }
    const fmpz* coefficients = polynomial.backendValue()->zpoly->coeffs;
    std::unordered_map<std::string_view, std::size_t> known;
    std::vector<std::size_t> firstTerms;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        if (const fmpz coefficient = coefficients[term];
            COEFF_IS_MPZ(coefficient) && mpz_size(COEFF_TO_PTR(coefficient)) > fewLimbs) {
            const auto* number = COEFF_TO_PTR(coefficient);
            const std::string_view bytes(reinterpret_cast<const char*>(mpz_limbs_read(number)),
                                         mpz_size(number) * sizeof(mp_limb_t));
            const auto [entry, isNew] = known.try_emplace(bytes, firstTerms.size());
            if (isNew) {
                firstTerms.push_back(term);
            }
            m_places.resize(polynomial.termCount(), SIZE_MAX);
            m_places[term] = entry->second;
        }
    }
    m_longTexts.resize(firstTerms.size());
    calculateInParallel(firstTerms.size(), [&](std::size_t place) {
        m_longTexts[place] = abs(polynomial.coefficient(firstTerms[place])).toString();
    });
}

std::string_view CoefficientTexts::sizeOf(std::size_t term, std::string& buffer) const {
    constexpr std::size_t digitsOfWord = 20;
    if (knownLengthOf(term) > 0) {
        return m_longTexts[m_places[term]];
    }
    if (m_isWhole) {
        const fmpz* coefficient = m_polynomial.backendValue()->zpoly->coeffs + term;
        if (!COEFF_IS_MPZ(*coefficient)) {
            buffer.resize(digitsOfWord);
            return {buffer.data(),
                    std::to_chars(buffer.data(), buffer.data() + digitsOfWord, std::abs(*coefficient)).ptr};
        }
        buffer.resize(static_cast<std::size_t>(fmpz_size(coefficient)) * digitsOfWord + 2);
        fmpz_get_str(buffer.data(), 10, coefficient);
    } else {
        buffer = m_polynomial.coefficient(term).toString();
    }
    return buffer.c_str() + (buffer.front() == '-' ? 1 : 0);
}

std::size_t CoefficientTexts::knownLengthOf(std::size_t term) const {
    return term < m_places.size() && m_places[term] != SIZE_MAX ? m_longTexts[m_places[term]].size() : 0;
}

bool CoefficientTexts::isNegative(std::size_t term) const {
    if (!m_polynomial.hasCommonDenominator()) {
        return m_polynomial.coefficient(term).sign() < 0;
    }
    const backend::Sparse& value = m_polynomial.backendValue();
    return fmpz_sgn(value->zpoly->coeffs + term) != fmpq_sgn(value->content);
}

} // namespace polycalc
