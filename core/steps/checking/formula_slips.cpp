#include "core/algebra/division.h"
#include "core/steps/checking/slip_rules.h"
#include "core/steps/methods/shapes.h"

#include <algorithm>

namespace polycalc::steps::checking::slips {
namespace {

/// The first term of a product's one bracket, the rest of it, and what it is multiplied by.
struct Bracketed {
    RationalFunction factor;
    RationalFunction first;
    RationalFunction rest;
};

std::optional<Bracketed> bracketOf(const Expression& size) {
    Expressions factors = partsIf(Kind::Product, size);
    if (is(size, Kind::Quotient) && is(part(size, 0), Kind::Sum)) {
        factors = {part(size, 0), quotientOf(numberExpression("1"), part(size, 1))};
    }
    const auto bracket = std::ranges::find_if(factors, [](const Expression& each) { return is(each, Kind::Sum); });
    if (bracket == factors.end()) {
        return std::nullopt;
    }
    const Expression sum = std::move(*bracket);
    factors.erase(bracket);
    return Bracketed{evaluate(productOf(factors)), evaluate(part(sum, 0)), evaluate(sum) - evaluate(part(sum, 0))};
}

Polynomial withExponentsMultiplied(const Polynomial& left, const Polynomial& right) {
    Polynomial sum;
    for (const Polynomial& one : termsOf(left)) {
        for (const Polynomial& other : termsOf(right)) {
            RationalFunction product = one * other;
            for (const Variable& variable : one.variables()) {
                const Exponent a = one.degree(variable);
                const Exponent b = other.degree(variable);
                product = b > 0 ? product * pow(RationalFunction(Polynomial(variable)), a * b - a - b) : product;
            }
            sum += product.numerator();
        }
    }
    return sum;
}

/// Two terms of a sum merged into one with the sum of their coefficients.
Expressions merged(const Expression& each, bool areAlike) {
    Expressions outcomes;
    const Expressions terms = partsIf(Kind::Sum, each);
    for (std::size_t second = 0; second < terms.size(); ++second) {
        for (std::size_t first = 0; first < second && isMonomial(terms[second]); ++first) {
            const Polynomial a = isMonomial(terms[first]) ? polynomialOf(terms[first]) : 0;
            const Polynomial b = polynomialOf(terms[second]);
            if (a.isZero() || (monomialOf(a) == monomialOf(b)) != areAlike) {
                continue;
            }
            for (const Polynomial& letters : {monomialOf(a), monomialOf(b), monomialOf(a * b)}) {
                outcomes.push_back(
                    shown(evaluate(each) + ((a.leadingCoefficient() + b.leadingCoefficient()) * letters - a - b)));
            }
        }
    }
    return outcomes;
}

bool isSumOfTwo(const Expression& each) {
    return is(each, Kind::Sum) && each.root().size() == 2;
}

/// The numerator, with the term's sign, and the denominator.
std::pair<Expression, Expression> halvesOf(const Expression& term) {
    const Expression size = withoutMinus(term);
    return is(size, Kind::Quotient) ? std::pair(withSignOf(term, part(size, 0)), part(size, 1))
                                    : std::pair(term, numberExpression("1"));
}

} // namespace

Expression withPart(const Expression& whole, std::size_t position, const Expression& replacement) {
    Expressions parts = partsOf(whole);
    parts[position] = replacement;
    return {whole.root().kind(), parts};
}

Expressions powerOfEachTerm(const Expression& each) {
    if (!is(each, Kind::Power) || !is(part(each, 0), Kind::Sum)) {
        return {};
    }
    Expressions withSigns;
    Expressions signsKept;
    for (const Expression& term : partsOf(part(each, 0))) {
        withSigns.push_back({Kind::Power, {term, part(each, 1)}});
        signsKept.push_back(withSignOf(term, Expression(Kind::Power, {withoutMinus(term), part(each, 1)})));
    }
    return {joined(Kind::Sum, withSigns), joined(Kind::Sum, signsKept)};
}

Expressions rootOfEachTerm(const Expression& each) {
    if (!is(each, Kind::Root) || !is(part(each, 0), Kind::Sum)) {
        return {};
    }
    return {joined(Kind::Sum, mapped(partsOf(part(each, 0)), [&each](const Expression& term) {
                       return withSignOf(term, withPart(each, 0, withoutMinus(term)));
                   }))};
}

Expressions rootsMerged(const Expression& each) {
    const Expressions terms = partsIf(Kind::Sum, each);
    if (terms.size() < 2 ||
        !std::ranges::all_of(terms, [](const Expression& term) { return is(withoutMinus(term), Kind::Root); })) {
        return {};
    }
    return {withPart(withoutMinus(terms.front()), 0, sumOf(mapped(terms, [](const Expression& term) {
                         return withSignOf(term, part(withoutMinus(term), 0));
                     })))};
}

Expressions minusNotCarried(const Expression& each) {
    if (!is(each, Kind::Negative)) {
        return {};
    }
    Expressions outcomes;
    if (const auto bracket = bracketOf(part(each, 0))) {
        outcomes.push_back(shown(bracket->factor * (bracket->rest - bracket->first)));
    }
    // Also after the bracket has been multiplied out, and where only one term is missed.
    if (!isFractional(each) && !isMonomial(each)) {
        const Polynomial inside = polynomialOf(part(each, 0));
        outcomes.push_back(shown(inside.rest() - inside.leadingTerm()));
        for (const Polynomial& term : termsOf(inside.rest())) {
            outcomes.push_back(shown(2 * term - inside));
        }
    }
    return outcomes;
}

Expressions onlyFirstTermMultiplied(const Expression& each) {
    const auto bracket = is(each, Kind::Product) ? bracketOf(each) : std::nullopt;
    return bracket ? Expressions{shown(bracket->factor * bracket->first + bracket->rest)} : Expressions();
}

Expressions crossTermsLeftOut(const Expression& each) {
    if (!is(each, Kind::Product) || each.root().size() != 2 || !std::ranges::all_of(partsOf(each), isSumOfTwo)) {
        return {};
    }
    const auto product = [&each](std::size_t left, std::size_t right) {
        return productOf({part(part(each, 0), left), part(part(each, 1), right)});
    };
    return {sumOf({product(0, 0), product(1, 1)}), sumOf({product(0, 0), product(0, 1), product(1, 1)}),
            sumOf({product(0, 0), product(1, 0), product(1, 1)})};
}

Expressions signsInFactorsSwapped(const Expression& each) {
    if (is(each, Kind::Power) && isSumOfTwo(part(each, 0)) && isNumber(each.root()[1], "2")) {
        return signsInFactorsSwapped({Kind::Product, {part(each, 0), part(each, 0)}});
    }
    Expressions outcomes;
    Expression all = each;
    for (std::size_t position = 0; is(each, Kind::Product) && position < each.root().size(); ++position) {
        if (const Expression factor = part(each, position); isSumOfTwo(factor)) {
            const Expression swapped = withPart(factor, 1, negated(part(factor, 1)));
            outcomes.push_back(withPart(each, position, swapped));
            all = withPart(all, position, swapped);
        }
    }
    outcomes.resize(outcomes.empty() ? 0 : outcomes.size() + 1, all);
    return outcomes;
}

Expressions lostOneRestored(const Expression& each) {
    if (!is(each, Kind::Product) || !is(partsOf(each).back(), Kind::Sum)) {
        return {};
    }
    Expressions factors = partsOf(each);
    factors.pop_back();
    return {sumOf({each, productOf(factors)}), sumOf({each, negated(productOf(factors))})};
}

Expressions signOfProductLost(const Expression& each) {
    const auto isNegative = [](const Expression& factor) { return is(factor, Kind::Negative); };
    const bool hasMinus = (is(each, Kind::Product) && std::ranges::any_of(partsOf(each), isNegative)) ||
                          (isNegative(each) && isNegative(part(each, 0)));
    return hasMinus ? Expressions{unary(Kind::Negative, each)} : Expressions();
}

Expressions minusRaisedWrongly(const Expression& each) {
    if (is(each, Kind::Negative) && is(part(each, 0), Kind::Power) && !hasVariable(each)) {
        return {withPart(part(each, 0), 0, negated(part(part(each, 0), 0)))};
    }
    return is(each, Kind::Power) && is(part(each, 0), Kind::Negative)
               ? Expressions{negated(withPart(each, 0, withoutMinus(part(each, 0))))}
               : Expressions();
}

Expressions exponentsMultiplied(const Expression& each) {
    constexpr Exponent highest = 1000;
    if (!is(each, Kind::Product) || isFractional(each) || polynomialOf(each).degree() > highest) {
        return {};
    }
    Polynomial product = 1;
    for (const Expression& factor : partsOf(each)) {
        product = withExponentsMultiplied(product, polynomialOf(factor));
    }
    return {shown(product)};
}

Expressions exponentsAdded(const Expression& each) {
    if (!is(each, Kind::Power) || !is(part(each, 0), Kind::Power)) {
        return {};
    }
    const Expression inner = part(each, 0);
    return {Expression(Kind::Power, {part(inner, 0), joined(Kind::Sum, {part(inner, 1), part(each, 1)})})};
}

Expressions exponentsDivided(const Expression& each) {
    if (!is(each, Kind::Quotient) || !isMonomial(part(each, 0)) || !isMonomial(part(each, 1))) {
        return {};
    }
    const Polynomial below = polynomialOf(part(each, 1));
    Expressions factors = {each};
    for (const Variable& letter : below.variables()) {
        const Exponent a = polynomialOf(part(each, 0)).degree(letter);
        const Exponent b = below.degree(letter);
        factors.emplace_back(
            Kind::Power, Expressions{expressionOf(letter), shown(Rational(a > 0 && a % b == 0 ? a / b - a + b : 0))});
    }
    return {productOf(factors)};
}

Expressions exponentAsFactor(const Expression& each) {
    return is(each, Kind::Power) && !hasVariable(each) ? Expressions{productOf(partsOf(each))} : Expressions();
}

Expressions negativeExponentAsSign(const Expression& each) {
    if (!is(each, Kind::Power) || !is(part(each, 1), Kind::Negative)) {
        return {};
    }
    const Expression positive = withPart(each, 1, withoutMinus(part(each, 1)));
    return {negated(positive), positive, negated(each)};
}

Expressions zeroExponentAsZero(const Expression& each) {
    return is(each, Kind::Power) && isNumber(each.root()[1], "0") ? Expressions{Expression(), part(each, 0)}
                                                                  : Expressions();
}

Expressions numberNotRaised(const Expression& each) {
    if (!is(each, Kind::Power) || !isMonomial(each)) {
        return {};
    }
    const Polynomial base = polynomialOf(part(each, 0));
    return {shown(base.leadingCoefficient() * monomialOf(polynomialOf(each)))};
}

Expressions likeTermsMultiplied(const Expression& each) {
    return merged(each, true);
}

Expressions unlikeTermsMerged(const Expression& each) {
    return merged(each, false);
}

Expressions onlyOneTermDivided(const Expression& each) {
    if (!is(each, Kind::Quotient) || !is(part(each, 0), Kind::Sum) || is(part(each, 1), Kind::Sum)) {
        return {};
    }
    const Expression sum = part(each, 0);
    Expressions outcomes;
    for (std::size_t position = 0; position < sum.root().size(); ++position) {
        const Expression term = part(sum, position);
        outcomes.push_back(withPart(sum, position, withPart(each, 0, term)));
        outcomes.push_back(sumOf({withPart(each, 0, withPart(sum, position, Expression())), term}));
    }
    return outcomes;
}

Expressions cancelledFromSum(const Expression& each) {
    if (!is(each, Kind::Quotient) || !contains(each.root(), Kind::Sum) || isFractional(part(each, 0)) ||
        isFractional(part(each, 1))) {
        return {};
    }
    const Polynomial numerator = polynomialOf(part(each, 0));
    const Polynomial denominator = polynomialOf(part(each, 1));
    Expressions outcomes;
    const auto add = [&outcomes](const Polynomial& top, const Polynomial& bottom) {
        outcomes.push_back(shown({top.isZero() ? 1 : top, bottom.isZero() ? 1 : bottom}));
    };
    for (const Polynomial& a : termsOf(numerator)) {
        for (const Polynomial& b : termsOf(denominator)) {
            const Polynomial common = gcd(a, b);
            add(numerator - a + divide(a, common).quotient, denominator - b + divide(b, common).quotient);
            if (a == b) {
                add(numerator - a, denominator - b);
            }
        }
    }
    return outcomes;
}

Expressions denominatorsAdded(const Expression& each) {
    if (!isSumOfTwo(each) || !contains(each.root(), Kind::Quotient)) {
        return {};
    }
    const auto [a, b] = halvesOf(part(each, 0));
    const auto [c, d] = halvesOf(part(each, 1));
    return {Expression(Kind::Quotient, {sumOf({a, c}), sumOf({b, d})}),
            Expression(Kind::Quotient, {sumOf({a, c}), sumOf({b, withSignOf(part(each, 1), d)})})};
}

Expressions numeratorsNotScaled(const Expression& each) {
    if (!is(each, Kind::Sum) || !contains(each.root(), Kind::Quotient)) {
        return {};
    }
    Expressions numerators;
    Polynomial common = 1;
    Polynomial product = 1;
    for (const Expression& term : partsOf(each)) {
        const auto [above, below] = halvesOf(term);
        numerators.push_back(above);
        common = lcm(common, polynomialOf(below));
        product *= polynomialOf(below);
    }
    return {quotientOf(sumOf(numerators), shown(common)), quotientOf(sumOf(numerators), shown(product))};
}

Expressions divisorNotInverted(const Expression& each) {
    return is(each, Kind::Quotient) && is(part(each, 1), Kind::Quotient) ? Expressions{productOf(partsOf(each))}
                                                                         : Expressions();
}

} // namespace polycalc::steps::checking::slips
