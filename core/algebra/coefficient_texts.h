#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

/// Writes a polynomial's coefficients in decimal. Long ones cost the most, so each is written once, on all cores.
class CoefficientTexts {
public:
    explicit CoefficientTexts(const Polynomial& polynomial);

    /// As Rational::toString writes it, but with no sign. The text may lie in `buffer`.
    std::string_view sizeOf(std::size_t term, std::string& buffer) const;
    /// 0 for a short one.
    std::size_t knownLengthOf(std::size_t term) const;
    bool isNegative(std::size_t term) const;

private:
    Polynomial m_polynomial;
    bool m_isWhole;
    std::vector<std::string> m_longTexts;
    std::vector<std::size_t> m_places; ///< in `m_longTexts`, for each term; empty if none is long
};

} // namespace polycalc
