#include "core/algebra/fields/generators.h"

#include "core/algebra/polynomial_builder.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace polycalc {
namespace {

constexpr std::string_view generatorPrefix = "\"g";

/// The exponents of a term's unknowns, after the number that terms are first sorted by.
using TermKey = std::pair<Rational, std::vector<Exponent>>;

TermKey keyOf(const Polynomial& polynomial, std::size_t term, const std::optional<Variable>& first) {
    TermKey key;
    polynomial.getExponents(term, key.second);
    for (std::size_t index = 0; index < key.second.size(); ++index) {
        const Variable& variable = polynomial.variables()[index];
        if (isGenerator(variable)) {
            key.second[index] = 0;
        } else if (!first || variable == first) {
            key.first += key.second[index];
        }
    }
    return key;
}

/// For the terms at these positions, which are alike.
Term collected(const Polynomial& polynomial, const std::vector<std::size_t>& terms) {
    PolynomialBuilder coefficient;
    PolynomialBuilder monomial;
    std::vector<Exponent> exponents;
    for (const std::size_t term : terms) {
        polynomial.getExponents(term, exponents);
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            if (const Variable& variable = polynomial.variables()[index]; isGenerator(variable)) {
                coefficient.multiplyBy(variable.name(), exponents[index]);
            } else if (term == terms.front()) {
                monomial.multiplyBy(variable.name(), exponents[index]);
            }
        }
        coefficient.endTerm(polynomial.coefficient(term));
    }
    monomial.endTerm(1);
    return {coefficient.finish(), monomial.finish()};
}

} // namespace

Variable generatorNumbered(std::size_t number) {
    return Variable(std::string(generatorPrefix) + std::to_string(number));
}

bool isGenerator(const Variable& variable) {
    return variable.name().starts_with(generatorPrefix);
}

bool hasGenerators(const Polynomial& polynomial) {
    return std::ranges::any_of(polynomial.variables(), isGenerator);
}

bool hasGenerators(const RationalFunction& function) {
    return hasGenerators(function.numerator()) || hasGenerators(function.denominator());
}

bool isScalar(const Polynomial& polynomial) {
    return std::ranges::all_of(polynomial.variables(), isGenerator);
}

bool isScalar(const RationalFunction& function) {
    return function.isPolynomial() && isScalar(function.numerator());
}

std::vector<Variable> unknownsOf(const Polynomial& polynomial) {
    std::vector<Variable> unknowns = polynomial.variables();
    std::erase_if(unknowns, isGenerator);
    return unknowns;
}

std::vector<Term> collectedTermsOf(const Polynomial& polynomial) {
    std::map<TermKey, std::vector<std::size_t>, std::greater<>> groups;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        groups[keyOf(polynomial, term, {})].push_back(term);
    }
    std::vector<Term> terms;
    terms.reserve(groups.size());
    for (const auto& [key, positions] : groups) {
        terms.push_back(collected(polynomial, positions));
    }
    return terms;
}

Term leadingTermOf(const Polynomial& polynomial, const std::optional<Variable>& first) {
    if (!first && !hasGenerators(polynomial)) {
        return collected(polynomial, {0});
    }
    TermKey highest;
    std::vector<std::size_t> positions;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        if (TermKey key = keyOf(polynomial, term, first); key > highest) {
            highest = std::move(key);
            positions = {term};
        } else if (key == highest) {
            positions.push_back(term);
        }
    }
    return collected(polynomial, positions);
}

Exponent degreeOf(const Polynomial& polynomial) {
    return leadingTermOf(polynomial).monomial.degree();
}

} // namespace polycalc
