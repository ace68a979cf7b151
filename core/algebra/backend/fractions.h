#pragma once

#include "core/algebra/backend/sparse.h"

#include <mutex>

namespace polycalc::backend {

/// FLINT keeps all coefficients over one denominator, so each term pays for all of it. That is avoided where it would
/// take more than these digits in all, and more than this ratio to the fractions' own.
constexpr double maxScaledDigits = 4e6;
constexpr double maxScaledRatio = 8;

/// The coefficients of a polynomial's terms, each in its own lowest terms.
class Fractions {
public:
    explicit Fractions(std::vector<Rational> coefficients);

    const Rational& operator[](std::size_t term) const { return m_coefficients[term]; }
    const Rational& content() const { return m_content; }
    /// Whether a common denominator would take far more room.
    bool useLessMemory() const;
    /// The polynomial as FLINT needs it, made when first asked for. The monomials must be the same each time.
    const Sparse& times(const Sparse& monomials) const;

private:
    double digitsOverCommonDenominator() const;

    std::vector<Rational> m_coefficients;
    Rational m_content;
    mutable std::mutex m_mutex;
    mutable std::optional<Sparse> m_polynomial;
};

} // namespace polycalc::backend
