#include "core/algebra/factoring/shortcuts.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/division.h"
#include "core/algebra/factoring/binomial.h"
#include "core/algebra/factoring/lifting.h"
#include "core/algebra/polynomial_builder.h"

#include <algorithm>

namespace polycalc::factoring {
namespace {

Exponent degreeOfLastTerm(const Polynomial& polynomial) {
    std::vector<Exponent> exponents;
    polynomial.getExponents(polynomial.termCount() - 1, exponents);
    return exponents[0] + exponents[1];
}

/// A homogeneous polynomial in x and y factors as it does for y = 1, which brings multiples of xⁿ - yⁿ to the fast
/// path.
Factors factorsOfBinaryForm(const Polynomial& form) {
    const Variable& x = form.variables()[0];
    const Variable& y = form.variables()[1];
    Factors factors = liftedFactors(form.evaluate({{y, 1}}));
    for (PolynomialPower& each : factors) {
        PolynomialBuilder builder;
        for (const auto& [power, coefficient] : each.base.coefficientsIn(x)) {
            builder.multiplyBy(x.name(), power);
            builder.multiplyBy(y.name(), each.base.degree() - power);
            builder.endTerm(coefficient.content());
        }
        each.base = builder.finish();
    }
    if (const Exponent missing = form.degree() - form.degree(x); missing > 0) {
        factors.push_back({Polynomial(y), missing});
    }
    return factors;
}

Factors factorsOfTwoTerms(const Polynomial& polynomial) {
    const Polynomial common = backend::commonMonomialOf(polynomial);
    Factors factors = factorsOfBinomial(divide(polynomial, common).quotient);
    for (const Variable& variable : common.variables()) {
        factors.push_back({Polynomial(variable), common.degree(variable)});
    }
    return factors;
}

/// With small whole numbers for all variables but one. Each attempt takes other numbers.
Polynomial specialized(const Polynomial& polynomial, const Variable& kept, std::size_t attempt) {
    PolynomialBuilder builder;
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        Rational coefficient = polynomial.coefficient(term);
        polynomial.getExponents(term, exponents);
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            if (exponents[index] > 0 && polynomial.variables()[index] == kept) {
                builder.multiplyBy(kept.name(), exponents[index]);
            } else if (exponents[index] > 0) {
                coefficient *=
                    pow(Rational(static_cast<int>(2 + (index + 3) * (index + attempt) % 101)), exponents[index]);
            }
        }
        builder.endTerm(coefficient);
    }
    return builder.finish();
}

/// For a polynomial whose every factor has the variable in it. Its factors stay factors when numbers are put in for the
/// other variables, so if what that leaves is irreducible and of the same degree, there is only one.
bool isShownIrreducible(const Polynomial& polynomial, const Variable& variable) {
    constexpr std::size_t attempts = 3;
    constexpr Exponent lowDegree = 200;
    const Exponent degree = polynomial.degree(variable);
    for (std::size_t attempt = 0; attempt < attempts && degree > 1 && polynomial.wideDegree() <= lowDegree; ++attempt) {
        const Polynomial image = specialized(polynomial, variable, attempt);
        if (image.degree() == degree && irreducibleFactors(image).front().base.degree() == degree) {
            return true;
        }
    }
    return degree == 1;
}

/// FLINT lifts factors one variable at a time, even where there turn out to be none. This takes out the factors that
/// lack the variable of the lowest degree, and often shows what is left to be irreducible.
Factors factorsInManyVariables(const Polynomial& polynomial) {
    Factors factors;
    for (Polynomial rest = polynomial.primitivePart(); !rest.isConstant();) {
        const Variable variable =
            std::ranges::min(rest.variables(), {}, [&rest](const Variable& each) { return rest.degree(each); });
        Polynomial content;
        for (const auto& [power, coefficient] : rest.coefficientsIn(variable)) {
            content = splitCommonDivisor(content, coefficient).divisor;
        }
        const Polynomial part = divide(rest, content).quotient;
        std::ranges::move(isShownIrreducible(part, variable) ? Factors{{part, 1}} : liftedFactors(part),
                          std::back_inserter(factors));
        rest = content;
    }
    return factors;
}

} // namespace

Shortcut shortcutFor(const Polynomial& polynomial) {
    constexpr std::size_t fewVariables = 16;
    const std::size_t variables = polynomial.variables().size();
    if (polynomial.termCount() == 2) {
        return factorsOfTwoTerms;
    }
    if (variables > fewVariables && polynomial.termCount() > 1) {
        return factorsInManyVariables;
    }
    if (variables == 2 && degreeOfLastTerm(polynomial) == polynomial.degree()) {
        return factorsOfBinaryForm;
    }
    return suitsLifting(polynomial) ? liftedFactors : nullptr;
}

} // namespace polycalc::factoring
