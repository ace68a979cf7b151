#pragma once

#include "core/steps/derivation.h"
#include "core/steps/methods/substitution.h"

namespace polycalc::steps {

/// How a school method breaks a polynomial into factors.
struct Split {
    /// Forms of the polynomial on the way.
    std::vector<std::pair<Sentence, Expression>> rewritings{};
    Sentence rule{};
    std::vector<PolynomialPower> factors{};
    Steps details{};
    /// It comes before the rewritings, and starts from the polynomial.
    std::optional<Derivation> work{};
};

/// The first method that fits a polynomial whose terms share no factor, the leading one positive.
std::optional<Split> splitBySchoolMethod(const Polynomial& polynomial);

/// Each of these is one method.
std::optional<Split> splitBinomial(const Polynomial& first, const Polynomial& second);
std::optional<Split> splitTrinomial(const Polynomial& polynomial);
std::optional<Split> splitBySubstitution(const Polynomial& polynomial);
Split splitBy(const Substitution& substitution, const Expression& typed);
std::optional<Split> splitByGrouping(const Polynomial& polynomial);
/// The two groups must be multiples of one bracket.
std::optional<Split> splitIntoGroups(const Polynomial& first, const Polynomial& second);
std::optional<Split> splitByRationalRoot(const Polynomial& polynomial);

/// The number and the letters that all terms share, with the sign of the leading term.
Polynomial commonFactorOf(const Polynomial& polynomial);

/// Nothing for 0, and for what is no such power.
std::optional<Polynomial> exactRootOf(const Polynomial& polynomial, Exponent index);

Split differenceOfSquares(const Polynomial& a, const Polynomial& b);

} // namespace polycalc::steps
