#pragma once

#include "core/algebra/polynomial.h"

#include <unordered_map>

namespace polycalc {

/// Makes a polynomial of many terms, given in any order, in n log n. Adding them one by one would take n².
class PolynomialBuilder {
public:
    /// Adds a power of a variable to the term in hand.
    void multiplyBy(std::string_view name, Exponent exponent);
    void endTerm(Rational coefficient);

    Polynomial finish() const;

private:
    struct NameHash : std::hash<std::string_view> {
        using is_transparent = void;
    };
    struct Power {
        std::size_t variable;
        Exponent exponent;
    };
    struct Term {
        Rational coefficient;
        std::size_t endOfPowers;
    };

    std::size_t numberOf(std::string_view name);
    /// Nothing if it would take much room.
    std::optional<Rational> smallCommonDenominator() const;
    /// `sorted` has a term for each of the builder's, with that one's position, from 1, for a coefficient.
    Polynomial withOwnCoefficients(const backend::Sparse& sorted) const;

    std::array<std::uint8_t, 256> m_letters{}; ///< 1 more than the number, or 0
    std::unordered_map<std::string, std::size_t, NameHash, std::equal_to<>> m_numbers;
    std::vector<Power> m_powers;
    std::vector<Term> m_terms;
};

} // namespace polycalc
