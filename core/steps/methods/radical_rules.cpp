#include "core/steps/methods/radical_rules.h"

#include "core/presentation/closed_forms.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps {
namespace {

/// Of a root of a rational number.
std::optional<Rational> radicandOf(const Expression& root) {
    return is(root, Kind::Root) && !isRadical(part(root, 0)) ? std::optional(numberOf(part(root, 0))) : std::nullopt;
}

bool isProduct(const Expression& expression) {
    return is(expression, Kind::Product) || is(expression, Kind::Times);
}

} // namespace

Exponent indexOf(const Expression& root) {
    return numberOf(part(root, 1)).toInteger().value_or(1);
}

Expression rootSign(const Expression& radicand, Exponent index) {
    return {Kind::Root, {radicand, shown(Rational(index))}};
}

bool isRadical(const Expression& expression) {
    return hasRadicals(expression.root());
}

bool hasRationalRadicand(const Expression& root) {
    return radicandOf(root).has_value();
}

bool hasNestedRoot(const Expression& expression) {
    return is(expression, Kind::Root) ? isRadical(part(expression, 0))
                                      : std::ranges::any_of(partsOf(expression), hasNestedRoot);
}

bool isSingleTerm(const Expression& expression) {
    if (is(expression, Kind::Root) || is(expression, Kind::Cosine) || is(expression, Kind::Sine)) {
        return true;
    }
    if (is(expression, Kind::Quotient) && (isRadical(part(expression, 1)) || hasVariable(part(expression, 1)))) {
        return false;
    }
    return !is(expression, Kind::Sum) && std::ranges::all_of(partsOf(expression), isSingleTerm);
}

bool isSumOfTerms(const Expression& expression) {
    return std::ranges::all_of(partsIf(Kind::Sum, expression), isSingleTerm);
}

Expressions factorsOf(const Expression& term) {
    if (is(term, Kind::Negative)) {
        Expressions factors = factorsOf(part(term, 0));
        factors.push_back(shown(Rational(-1)));
        return factors;
    }
    Expressions factors;
    for (const Expression& each : isProduct(term) ? partsOf(term) : Expressions()) {
        std::ranges::move(factorsOf(each), std::back_inserter(factors));
    }
    return isProduct(term) ? factors : Expressions{term};
}

Rewritten withoutNegativeExponent(const Expression& power) {
    if (!is(power, Kind::Power) || hasVariable(power) || !isRadical(power) || numberOf(part(power, 1)) >= 0) {
        return std::nullopt;
    }
    const Rational size = -numberOf(part(power, 1));
    return quotientOf(numberExpression("1"),
                      size == 1 ? part(power, 0) : Expression(Kind::Power, {part(power, 0), shown(size)}));
}

Rewritten withRootForExponent(const Expression& power) {
    if (!is(power, Kind::Power) || hasVariable(power) || !isRadical(power) || numberOf(part(power, 1)).isInteger()) {
        return std::nullopt;
    }
    const Rational exponent = numberOf(part(power, 1));
    return signedPower(rootSign(part(power, 0), exponent.denominator().toInteger().value_or(1)),
                       exponent.numerator().toInteger().value_or(1));
}

Rewritten withRadicandWorkedOut(const Expression& root) {
    const auto radicand = radicandOf(root);
    // Reducing √(26/169) would spoil the square below.
    const Expression inside = radicand ? part(root, 0) : root;
    const bool isReady = radicand && isCommonFraction(inside.root()) &&
                         exactRoot(numberOf(part(inside, 1)), indexOf(root)) &&
                         !exactRoot(radicand->denominator(), indexOf(root));
    return radicand && !isReady ? Rewritten(rootSign(shown(*radicand), indexOf(root))) : std::nullopt;
}

Rewritten withoutNegativeRadicand(const Expression& root, bool isOdd) {
    const auto radicand = radicandOf(root);
    if (!radicand || *radicand >= 0 || (isOdd ? indexOf(root) % 2 == 0 : indexOf(root) != 2)) {
        return std::nullopt;
    }
    const Expression size = radicalOf(shown(-*radicand), indexOf(root));
    return isOdd ? negated(size) : productOf({imaginaryUnit(), size});
}

Rewritten withExactRoot(const Expression& root) {
    const auto radicand = radicandOf(root);
    const auto value = radicand ? exactRoot(*radicand, indexOf(root)) : std::nullopt;
    return value ? Rewritten(shown(*value)) : std::nullopt;
}

Rewritten withRootsAboveAndBelow(const Expression& root) {
    const auto radicand = radicandOf(root);
    if (!radicand || *radicand < 0 || radicand->isInteger()) {
        return std::nullopt;
    }
    const Expression inside = isCommonFraction(root.root()[0]) ? part(root, 0) : shown(*radicand);
    return quotientOf(radicalOf(part(inside, 0), indexOf(root)), rootSign(part(inside, 1), indexOf(root)));
}

Rewritten withPerfectPowerShown(const Expression& root) {
    const auto radicand = radicandOf(root);
    if (!radicand || *radicand < 0) {
        return std::nullopt;
    }
    const Rational power = pow(simplifyRadical(*radicand, indexOf(root)).outside, indexOf(root));
    return power == 1 ? Rewritten()
                      : rootSign(joined(Kind::Times, {shown(power), shown(*radicand / power)}), indexOf(root));
}

Rewritten withPerfectPowerTakenOut(const Expression& root) {
    if (!radicandOf(root) || !is(part(root, 0), Kind::Times)) {
        return std::nullopt;
    }
    const Expressions factors = partsOf(part(root, 0));
    return productOf(
        {shown(exactRoot(numberOf(factors[0]), indexOf(root)).value_or(0)), rootSign(factors[1], indexOf(root))});
}

Rewritten withTermsMultiplied(const Expression& term) {
    const bool hasSign = is(term, Kind::Negative) && (isProduct(part(term, 0)) || is(part(term, 0), Kind::Negative));
    if ((!isProduct(term) && !hasSign) || !isSingleTerm(term)) {
        return std::nullopt;
    }
    Polynomial plain = 1;
    Exponent units = 0;
    bool isSecondRoot = false;
    std::map<Exponent, Rational> radicands;
    Expressions others;
    for (const Expression& factor : factorsOf(term)) {
        if (const auto radicand = radicandOf(factor); radicand > Rational(0) && hasRootTwice(term)) {
            plain *= std::exchange(isSecondRoot, true) ? 1 : radicand.value_or(1);
        } else if (radicand > Rational(0)) {
            radicands.try_emplace(indexOf(factor), 1).first->second *= radicand.value_or(1);
        } else if (is(factor, Kind::ImaginaryUnit)) {
            ++units;
        } else if (isRadical(factor) || !evaluate(factor).isPolynomial()) {
            others.push_back(factor);
        } else {
            plain *= polynomialOf(factor);
        }
    }
    Expressions factors = {shown(plain.leadingCoefficient()),
                           units == 0 ? numberExpression("1") : powerOf(imaginaryUnit(), units)};
    for (const auto& [index, radicand] : radicands) {
        factors.push_back(rootSign(shown(radicand), index));
    }
    factors.insert(factors.end(), {productOf(others), shown(monomialOf(plain))});
    const Expression product = plain.isZero() ? Expression() : productOf(factors);
    return isReordering(factorsOf(product), factorsOf(term)) && !contains(term.root(), Kind::Times) ? term : product;
}

bool hasRootTwice(const Expression& term) {
    Expressions roots = factorsOf(term);
    std::erase_if(roots, [](const Expression& each) { return !hasRationalRadicand(each); });
    return roots.size() == 2 && isSame(roots[0], roots[1]) && indexOf(roots[0]) == 2;
}

Rewritten withNumberFirst(const Expression& term) {
    const Expressions factors = is(term, Kind::Product) ? factorsOf(term) : Expressions();
    std::map<Kind, Expression> byKind;
    for (const Expression& factor : factors) {
        byKind.emplace(factor.root().kind(), factor);
    }
    if (!byKind.contains(Kind::ImaginaryUnit) || !byKind.contains(Kind::Number) ||
        factors.size() != 2 + byKind.count(Kind::Root)) {
        return std::nullopt;
    }
    return productOf(mapped(byKind, [](const auto& each) { return each.second; }));
}

Rewritten withoutInnerBrackets(const Expression& sum) {
    const auto isBracket = [](const Expression& each) {
        return is(withoutMinus(each), Kind::Sum) && isSumOfTerms(withoutMinus(each));
    };
    const Expressions outer = partsIf(Kind::Sum, sum);
    if (std::ranges::none_of(outer, isBracket)) {
        return std::nullopt;
    }
    Expressions terms;
    for (const Expression& term : outer) {
        for (const Expression& inner :
             isBracket(term) ? partsOf(withoutMinus(term)) : Expressions{withoutMinus(term)}) {
            terms.push_back(is(term, Kind::Negative) ? negated(inner) : inner);
        }
    }
    return joined(Kind::Sum, terms);
}

Rewritten withSquareExpanded(const Expression& power) {
    if (!is(power, Kind::Power) || !isNumber(power.root()[1], "2") || !is(part(power, 0), Kind::Sum) ||
        power.root()[0].size() != 2 || !isSumOfTerms(part(power, 0))) {
        return std::nullopt;
    }
    const Expressions terms = partsOf(part(power, 0));
    const Expression b = withoutMinus(terms[1]);
    return joined(Kind::Sum,
                  {powerOf(terms[0], 2),
                   withSignOf(terms[1], joined(Kind::Times, {numberExpression("2"), terms[0], b})), powerOf(b, 2)});
}

Rewritten withConjugatesMultiplied(const Expression& product) {
    const Expressions factors = isProduct(product) ? partsOf(product) : Expressions();
    const auto isBinomial = [](const Expression& each) {
        return is(each, Kind::Sum) && each.root().size() == 2 && isSumOfTerms(each);
    };
    if (factors.size() != 2 || !std::ranges::all_of(factors, isBinomial) ||
        !isSame(part(factors[0], 0), part(factors[1], 0)) ||
        !isSame(part(factors[0], 1), negated(part(factors[1], 1)))) {
        return std::nullopt;
    }
    return differenceOf(powerOf(part(factors[0], 0), 2), powerOf(withoutMinus(part(factors[0], 1)), 2));
}

Rewritten withBracketsMultiplied(const Expression& product) {
    Expressions factors = isProduct(withoutMinus(product)) ? partsOf(withoutMinus(product)) : Expressions();
    const auto takeBracket = [&factors]() -> Rewritten {
        const auto found = std::ranges::find_if(factors, [](const Expression& each) { return is(each, Kind::Sum); });
        if (found == factors.end()) {
            return std::nullopt;
        }
        Expression bracket = *found;
        factors.erase(found);
        return bracket;
    };
    const Rewritten first = std::ranges::all_of(factors, isSumOfTerms) ? takeBracket() : std::nullopt;
    if (!first) {
        return std::nullopt;
    }
    const Rewritten second = takeBracket();
    const Expression front = second ? *first : productOf(std::exchange(factors, {}));
    const bool signGoesIn = !second && is(product, Kind::Negative);
    Expressions terms;
    for (const Expression& left : partsIf(Kind::Sum, signGoesIn ? negated(front) : front)) {
        for (const Expression& right : partsOf(second.value_or(*first))) {
            const Expression size = joined(Kind::Times, {withoutMinus(left), withoutMinus(right)});
            terms.push_back(is(left, Kind::Negative) == is(right, Kind::Negative) ? size : negated(size));
        }
    }
    factors.push_back(joined(Kind::Sum, terms));
    return second ? withSignOf(product, joined(Kind::Product, factors)) : factors.back();
}

Rewritten asOneFraction(const Expression& expression) {
    const auto isFraction = [](const Expression& each) { return is(withoutMinus(each), Kind::Quotient); };
    if (is(expression, Kind::Power) && is(part(expression, 0), Kind::Quotient)) {
        const auto raised = [&](std::size_t half) {
            return Expression(Kind::Power, {part(part(expression, 0), half), part(expression, 1)});
        };
        return quotientOf(raised(0), raised(1));
    }
    if (!isProduct(expression) || isSingleTerm(expression) || std::ranges::none_of(partsOf(expression), isFraction)) {
        return std::nullopt;
    }
    Expressions above;
    Expressions below;
    for (const Expression& factor : factorsOf(expression)) {
        above.push_back(is(factor, Kind::Quotient) ? part(factor, 0) : factor);
        below.push_back(is(factor, Kind::Quotient) ? part(factor, 1) : numberExpression("1"));
    }
    return quotientOf(productOf(above), productOf(below));
}

Rewritten underOneRoot(const Expression& quotient) {
    const auto above = is(quotient, Kind::Quotient) ? radicandOf(part(quotient, 0)) : std::nullopt;
    const auto below = above ? radicandOf(part(quotient, 1)) : std::nullopt;
    if (!above || !below || (*above <= 0 && indexOf(part(quotient, 0)) % 2 == 0) || *below <= 0 ||
        indexOf(part(quotient, 0)) != indexOf(part(quotient, 1)) || !above->isInteger() || !below->isInteger() ||
        gcd(*above, *below) == 1) {
        return std::nullopt;
    }
    return rootSign(quotientOf(shown(*above), shown(*below)), indexOf(part(quotient, 0)));
}

} // namespace polycalc::steps
