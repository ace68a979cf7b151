#include "core/algebra/backend/fractions.h"

#include "core/algebra/balanced_fold.h"
#include "core/base/limits.h"

namespace polycalc::backend {

Fractions::Fractions(std::vector<Rational> coefficients)
    : m_coefficients(std::move(coefficients)),
      m_content(abs(balancedFold(m_coefficients, Rational(),
                                 [](const Rational& left, const Rational& right) { return gcd(left, right); }))) {
    if (!m_coefficients.empty() && m_coefficients.front().sign() < 0) {
        m_content = -m_content;
    }
}

double Fractions::digitsOverCommonDenominator() const {
    return static_cast<double>(m_coefficients.size()) * m_content.denominator().digitCount();
}

bool Fractions::useLessMemory() const {
    double own = 0;
    for (const Rational& coefficient : m_coefficients) {
        own += coefficient.digitCount();
    }
    return digitsOverCommonDenominator() > std::max(maxScaledDigits, maxScaledRatio * own);
}

const Sparse& Fractions::times(const Sparse& monomials) const {
    const std::scoped_lock lock(m_mutex);
    if (!m_polynomial) {
        requireRoomFor(0, digitsOverCommonDenominator() / 2);
        Sparse polynomial(monomials.ring());
        fmpq_mpoly_set(polynomial, monomials, monomials.context());
        fmpq_set(polynomial->content, raw(m_content));
        for (fmpz* whole = polynomial->zpoly->coeffs; const Rational& coefficient : m_coefficients) {
            fmpz_divexact(whole, &raw(m_content)->den, &raw(coefficient)->den);
            fmpz_mul(whole, whole, &raw(coefficient)->num);
            fmpz_divexact(whole, whole, &raw(m_content)->num);
            ++whole;
        }
        m_polynomial.emplace(std::move(polynomial));
    }
    return *m_polynomial;
}

} // namespace polycalc::backend
