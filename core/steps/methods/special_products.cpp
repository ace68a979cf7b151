#include "core/steps/methods/special_products.h"

#include "core/steps/methods/shapes.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps {
namespace {

bool isBracket(const Expression& expression) {
    return is(expression, Kind::Sum) && isCollected(expression);
}

Sentence binomialRule(Exponent exponent, bool subtracts) {
    if (exponent == 2) {
        return subtracts ? Sentence(Message("square-of-difference", "Use the square of a difference: %1."),
                                    {formula("(a - b)^2 = a^2 - 2ab + b^2")})
                         : Sentence(Message("square-of-sum", "Use the square of a sum: %1."),
                                    {formula("(a + b)^2 = a^2 + 2ab + b^2")});
    }
    if (exponent == 3) {
        return subtracts ? Sentence(Message("cube-of-difference", "Use the cube of a difference: %1."),
                                    {formula("(a - b)^3 = a^3 - 3a^2b + 3ab^2 - b^3")})
                         : Sentence(Message("cube-of-sum", "Use the cube of a sum: %1."),
                                    {formula("(a + b)^3 = a^3 + 3a^2b + 3ab^2 + b^3")});
    }
    Expressions row;
    Rational binomial = 1;
    for (Exponent k = 0; k <= exponent; ++k) {
        row.push_back(shown(std::exchange(binomial, binomial * (exponent - k) / (k + 1))));
    }
    return {
        Message("binomial-theorem", "Use the binomial theorem. Row %1 of Pascal's triangle gives the coefficients %2."),
        {shown(exponent), joined(Kind::Series, row)}};
}

Expansion binomialPower(const Expression& base, Exponent exponent) {
    Polynomial a = polynomialOf(part(base, 0));
    Polynomial b = polynomialOf(part(base, 1));
    if (a.leadingCoefficient() < 0 && b.leadingCoefficient() > 0) {
        std::swap(a, b);
    }
    const bool subtracts = a.leadingCoefficient() > 0 && b.leadingCoefficient() < 0;
    Expressions terms;
    Rational binomial = 1;
    for (Exponent k = 0; k <= exponent; ++k) {
        Expressions factors;
        if (binomial != 1) {
            factors.push_back(shown(binomial));
        }
        if (k < exponent) {
            factors.push_back(shownPower(a, exponent - k));
        }
        if (k > 0) {
            factors.push_back(shownPower(subtracts ? -b : b, k));
        }
        const Expression term = joined(Kind::Times, factors);
        terms.push_back(subtracts && k % 2 == 1 ? unary(Kind::Negative, term) : term);
        binomial = binomial * (exponent - k) / (k + 1);
    }
    return {binomialRule(exponent, subtracts), joined(Kind::Sum, terms), true};
}

std::optional<Expansion> ofPower(const Expression& base, const Rational& exponentValue) {
    constexpr Exponent highest = 30;
    const Exponent exponent = exponentValue.toInteger().value_or(-1);
    if (exponent < 0 || exponent > highest) {
        throw NoWorking();
    }
    if (exponent == 0) {
        return Expansion{Message("zeroth-power", "A power with the exponent 0 is 1."), numberExpression("1"), true};
    }
    if (exponent == 1) {
        return Expansion{Message("first-power", "The exponent 1 changes nothing."), base, true};
    }
    if (base.root().size() == 2) {
        return binomialPower(base, exponent);
    }
    return Expansion{Message("power-as-product", "Write the power as a product."),
                     joined(Kind::Product, {powerOf(base, exponent - 1), base}), false};
}

Expansion ofPair(const Expression& left, const Expression& right) {
    const Polynomial a = (polynomialOf(left) + polynomialOf(right)) / 2;
    const Polynomial b = (polynomialOf(left) - polynomialOf(right)) / 2;
    if (a.termCount() == 1 && b.termCount() == 1 && monomialOf(a) != monomialOf(b)) {
        return {{Message("sum-times-difference", "Use the difference of two squares: %1."),
                 {formula("(a + b)(a - b) = a^2 - b^2")}},
                differenceOf(shownPower(a, 2), shownPower(b * b.leadingCoefficient().sign(), 2)),
                true};
    }
    const bool takesLeft = left.root().size() <= right.root().size();
    const Expressions terms = mapped(partsOf(takesLeft ? left : right), [&](const Expression& term) {
        return timesBracket(polynomialOf(term), takesLeft ? right : left);
    });
    return {takesLeft ? Message("distribute-first", "Multiply each term of the first bracket by the second bracket.")
                      : Message("distribute-second", "Multiply each term of the second bracket by the first bracket."),
            joined(Kind::Sum, terms), false};
}

} // namespace

Expression timesBracket(const Polynomial& term, const Expression& bracket) {
    Expressions factors = partsIf(Kind::Product, withoutMinus(shown(term)));
    factors.push_back(bracket);
    return withSignOf(shown(term), joined(Kind::Product, factors));
}

std::optional<Expansion> expansionOf(const Expression& expression) {
    const Expressions parts = partsOf(expression);
    if (is(expression, Kind::Power) && isBracket(parts[0])) {
        return ofPower(parts[0], numberOf(parts[1]));
    }
    const bool isProduct = is(expression, Kind::Product) || is(expression, Kind::Times);
    if (isProduct && parts.size() == 2 && std::ranges::all_of(parts, isBracket)) {
        return ofPair(parts[0], parts[1]);
    }
    return std::nullopt;
}

} // namespace polycalc::steps
