#pragma once

#include "core/algebra/polynomial.h"

#include <algorithm>
#include <array>

namespace polycalc::tests {

/// A list of terms in x, y and z with machine integers, done the slow school way, so that FLINT is not its own judge.
struct NaivePolynomial {
    struct Term {
        std::array<Exponent, 3> exponents;
        std::int64_t coefficient;

        Exponent degree() const { return exponents[0] + exponents[1] + exponents[2]; }
        bool operator==(const Term&) const = default;
    };

    std::vector<Term> terms;

    bool operator==(const NaivePolynomial&) const = default;

    void add(const Term& term) {
        const auto like = std::ranges::find(terms, term.exponents, &Term::exponents);
        if (like == terms.end()) {
            terms.push_back(term);
        } else {
            like->coefficient += term.coefficient;
        }
        std::erase_if(terms, [](const Term& each) { return each.coefficient == 0; });
        std::ranges::sort(terms, std::greater(),
                          [](const Term& each) { return std::pair(each.degree(), each.exponents); });
    }

    NaivePolynomial plus(const NaivePolynomial& other, int sign = 1) const {
        NaivePolynomial sum = *this;
        for (const Term& term : other.terms) {
            sum.add({term.exponents, sign * term.coefficient});
        }
        return sum;
    }

    NaivePolynomial times(const NaivePolynomial& other) const {
        NaivePolynomial product;
        for (const auto& [left, a] : terms) {
            for (const auto& [right, b] : other.terms) {
                product.add({{left[0] + right[0], left[1] + right[1], left[2] + right[2]}, a * b});
            }
        }
        return product;
    }

    NaivePolynomial derivativeInX() const {
        NaivePolynomial derivative;
        for (const auto& [exponents, coefficient] : terms) {
            derivative.add({{exponents[0] - 1, exponents[1], exponents[2]}, coefficient * exponents[0]});
        }
        return derivative;
    }

    std::int64_t at(const std::array<std::int64_t, 3>& point) const {
        std::int64_t sum = 0;
        for (auto [exponents, value] : terms) {
            for (std::size_t index = 0; index < point.size(); ++index) {
                for (Exponent count = 0; count < exponents.at(index); ++count) {
                    value *= point.at(index);
                }
            }
            sum += value;
        }
        return sum;
    }
};

} // namespace polycalc::tests
