#include "core/algebra/division.h"
#include "core/algebra/quadratic.h"
#include "core/presentation/closed_forms.h"
#include "core/steps/checking/slip_rules.h"

#include <algorithm>

namespace polycalc::steps::checking::slips {
namespace {

RationalFunction leftLessRight(const Expression& relation) {
    return evaluate(differenceOf(part(relation, 0), part(relation, 1)));
}

bool isSingleEquation(const Expression& each) {
    return is(each, Kind::Equation) && isSingleRelation(each);
}

Expression withSides(const Expression& model, const Expression& left, const Expression& right) {
    return relation(model.root().kind(), left, right);
}

/// The inequality the other way round, if the unknown's coefficient has this sign.
Expressions turnedIf(const Expression& each, int sign) {
    if (!isInequality(each.root().kind())) {
        return {};
    }
    Chain chain(each);
    Expressions sides = chain.members;
    std::erase_if(sides, [](const Expression& side) { return !hasVariable(side); });
    const Polynomial moving = sides.size() == 1 ? polynomialOf(sides.front()) : leftLessRight(each).numerator();
    std::ranges::transform(chain.relations, chain.relations.begin(), reversed);
    const bool hasSign = std::ranges::any_of(moving.variables(), [&](const Variable& letter) {
        return moving.coefficientsIn(letter).front().second.leadingCoefficient().sign() == sign;
    });
    return hasSign ? Expressions{chain.whole()} : Expressions();
}

/// For ax = b: the relation with x on one side, and what `solve` makes of a and b on the other.
Expressions solvedBy(const Expression& each,
                     const std::function<Expressions(const Expression&, const Expression&)>& solve) {
    Expressions outcomes;
    for (std::size_t side = 0; side < 2 && isSingleRelation(each); ++side) {
        const RationalFunction term = evaluate(part(each, side));
        if (!term.isPolynomial() || term.isConstant() || term.numerator().termCount() != 1 ||
            term.numerator().leadingCoefficient() == 1) {
            continue;
        }
        for (const Expression& value : solve(shown(term.numerator().leadingCoefficient()), part(each, 1 - side))) {
            outcomes.push_back(withPart(withPart(each, side, shown(monomialOf(term.numerator()))), 1 - side, value));
        }
    }
    return outcomes;
}

/// With all terms multiplied but one, or but a whole side, or but those that are no fractions.
Expressions multipliedInPart(const Expression& each, const Expression& factor) {
    const auto times = [&factor](const Expression& term) { return productOf({factor, term}); };
    const Expression all = withSides(each, times(part(each, 0)), times(part(each, 1)));
    const auto fractionsOf = [&](std::size_t side) {
        return sumOf(mapped(partsIf(Kind::Sum, part(each, side)), [&](const Expression& term) {
            return contains(term.root(), Kind::Quotient) ? times(term) : term;
        }));
    };
    Expressions outcomes = {withSides(each, fractionsOf(0), fractionsOf(1))};
    for (std::size_t side = 0; side < 2; ++side) {
        outcomes.push_back(withPart(all, side, part(each, side)));
        for (const Expression& term : partsIf(Kind::Sum, part(each, side))) {
            outcomes.push_back(withPart(all, side, sumOf({part(all, side), negated(times(term)), term})));
        }
    }
    return outcomes;
}

Expressions withOneTermMoved(const Expression& each) {
    Expressions outcomes;
    for (std::size_t side = 0; side < 2 && isSingleRelation(each); ++side) {
        for (const Expression& term : partsIf(Kind::Sum, part(each, side))) {
            const Expression from = sumOf({part(each, side), negated(term)});
            const Expression to = sumOf({part(each, 1 - side), term});
            outcomes.push_back(side == 0 ? withSides(each, from, to) : withSides(each, to, from));
        }
    }
    return outcomes;
}

/// The unknown set equal to each of these formulas in a, b, c and s, which is ± the root of `discriminant`.
Expressions byFormula(const Expression& each, std::initializer_list<const char*> formulas,
                      const char* discriminant = "b^2 - 4a*c") {
    const std::vector<Variable> letters = lettersIn(each);
    if (!isSingleEquation(each) || letters.size() != 1 || !isPolynomialForm(each) ||
        leftLessRight(each).numerator().degree() != 2) {
        return {};
    }
    const auto [a, b, c] = quadraticOf(leftLessRight(each).numerator(), letters.front());
    std::map<Variable, Expression> values = {
        {Variable("a"), shown(a)}, {Variable("b"), shown(b)}, {Variable("c"), shown(c)}};
    values.emplace("s", unary(Kind::PlusMinus, radicalOf(substituted(formula(discriminant), values))));
    return mapped(formulas, [&](const char* text) {
        return equation(expressionOf(letters.front()), substituted(formula(text), values));
    });
}

} // namespace

Expressions inequalityNotTurned(const Expression& each) {
    Expressions outcomes = turnedIf(each, -1);
    const auto divide = [](const Expression& a, const Expression& b) {
        return numberOf(a) < 0 ? Expressions{quotientOf(b, a)} : Expressions();
    };
    std::ranges::move(outcomes.empty() ? Expressions() : solvedBy(each, divide), std::back_inserter(outcomes));
    return outcomes;
}

Expressions inequalityTurnedNeedlessly(const Expression& each) {
    return turnedIf(each, 1);
}

Expressions multipliedByUnknownSign(const Expression& each) {
    if (!isInequality(each.root().kind()) || !isSingleRelation(each) || leftLessRight(each).isPolynomial()) {
        return {};
    }
    const Expression below = shown(leftLessRight(each).denominator());
    const auto times = [&](std::size_t side) { return shown(evaluate(productOf({below, part(each, side)}))); };
    return {withSides(each, times(0), times(1))};
}

Expressions dividedByUnknown(const Expression& each) {
    if (!isSingleRelation(each) || leftLessRight(each).isZero()) {
        return {};
    }
    const Polynomial left = polynomialOf(part(each, 0));
    const Polynomial right = polynomialOf(part(each, 1));
    Polynomial power = (left - right).leadingTerm();
    std::ranges::for_each(termsOf(left - right), [&power](const Polynomial& term) { power = gcd(power, term); });
    Expressions outcomes;
    for (const Polynomial& divisor : {monomialOf(power), left.isZero() || right.isZero() ? 1 : gcd(left, right)}) {
        for (const Polynomial& scaled :
             divisor.isConstant() ? std::vector<Polynomial>() : std::vector{divisor, divisor.primitivePart()}) {
            outcomes.push_back(withSides(each, shown({left, scaled}), shown({right, scaled})));
            outcomes.push_back(withSides(each, shown({left - right, scaled}), Expression()));
        }
    }
    return outcomes;
}

Expressions negativeRootForgotten(const Expression& each) {
    if (isRelation(each.root().kind()) && contains(each.root(), Kind::PlusMinus)) {
        return withEachSign(each);
    }
    Expressions outcomes;
    for (std::size_t side = 0; side < 2 && isSingleRelation(each); ++side) {
        const Expression power = part(each, side);
        if (is(power, Kind::Power) && hasVariable(power) && (numberOf(part(power, 1)) / 2).isInteger()) {
            const Expression other = part(each, 1 - side);
            const bool isPowerToo = is(other, Kind::Power) && isSame(part(other, 1), part(power, 1));
            const Expression root = isPowerToo ? part(other, 0) : Expression(Kind::Root, {other, part(power, 1)});
            outcomes.push_back(withPart(withPart(each, side, part(power, 0)), 1 - side, root));
            if (isPolynomialForm(other) && hasVariable(other) && isNumber(power.root()[1], "2") &&
                polynomialOf(other).termCount() == 1) {
                const Polynomial square = polynomialOf(other);
                Expressions factors = {radicalOf(shown(square.leadingCoefficient()))};
                for (const Variable& letter : square.variables()) {
                    factors.emplace_back(Kind::Power,
                                         Expressions{expressionOf(letter), shown(Rational(square.degree(letter), 2))});
                }
                outcomes.push_back(withPart(outcomes.back(), 1 - side, productOf(factors)));
            }
        }
    }
    for (const Expression& roots : outcomes.empty() ? byFormula(each, {"(s - b)/(2a)"}) : Expressions()) {
        // Where the quadratic factors, a lost root has other causes.
        const auto [a, b, c] = quadraticOf(leftLessRight(each).numerator(), letterOf(part(roots, 0)));
        outcomes = b.isZero() || !exactRoot((b * b - 4 * a * c).content(), 2) ? withEachSign(roots) : Expressions();
    }
    return outcomes;
}

Expressions negativeCaseForgotten(const Expression& each) {
    return is(each, Kind::Absolute) ? Expressions{part(each, 0)} : Expressions();
}

Expressions impossibleSignsTaken(const Expression& each) {
    if (!isSingleEquation(each) || !isPolynomialForm(each) || lettersIn(each).size() != 1) {
        return {};
    }
    const Polynomial binomial = leftLessRight(each).numerator();
    if (binomial.termCount() != 2 || !binomial.rest().isConstant() || binomial.degree() < 2) {
        return {};
    }
    const Rational power = solvedForLeading(binomial).content();
    const Expression roots = unary(Kind::PlusMinus, radicalOf(shown(abs(power)), binomial.degree()));
    return power < 0 || binomial.degree() % 2 == 1 ? Expressions{equation(expressionOf(lettersIn(each).front()), roots)}
                                                   : Expressions();
}

Expressions rootsWithSignsOfFactors(const Expression& each) {
    if (!isSingleEquation(each) || !isNumber(each.root()[1], "0") || !is(part(each, 0), Kind::Product) ||
        lettersIn(each).size() != 1) {
        return {};
    }
    Expressions roots;
    for (const Expression& factor : partsOf(part(each, 0))) {
        const Polynomial base = polynomialOf(is(factor, Kind::Power) ? part(factor, 0) : factor);
        if (base.degree() == 1) {
            roots.push_back(equation(expressionOf(lettersIn(each).front()), shown(solvedForLeading(base))));
        }
    }
    const auto opposite = [](const Expression& root) { return withPart(root, 1, negated(part(root, 1))); };
    Expressions outcomes = {anyOf(mapped(roots, opposite))};
    for (std::size_t position = 0; roots.size() > 1 && position < roots.size(); ++position) {
        outcomes.push_back(withPart(anyOf(roots), position, opposite(roots[position])));
        outcomes.push_back(opposite(roots[position]));
    }
    return outcomes;
}

Expressions productNotZeroSplit(const Expression& each) {
    if (!isSingleEquation(each) || isNumber(each.root()[1], "0") || !is(part(each, 0), Kind::Product)) {
        return {};
    }
    Expressions factors = partsOf(part(each, 0));
    std::erase_if(factors, [](const Expression& factor) { return !hasVariable(factor); });
    return factors.size() > 1
               ? Expressions{anyOf(mapped(factors,
                                          [&each](const Expression& factor) { return withPart(each, 0, factor); })),
                             anyOf(mapped(factors, equalsZero))}
               : Expressions();
}

Expressions signOfCoefficientLost(const Expression& each) {
    Expressions outcomes =
        solvedBy(each, [](const Expression& a, const Expression& b) { return Expressions{negated(quotientOf(b, a))}; });
    if (!outcomes.empty() && is(part(each, 0), Kind::Negative)) {
        outcomes.push_back(withPart(each, 0, negated(part(each, 0))));
    }
    return outcomes;
}

Expressions dividedUpsideDown(const Expression& each) {
    return solvedBy(each, [](const Expression& a, const Expression& b) {
        return numberOf(a).isInteger() ? Expressions{quotientOf(a, b)} : Expressions();
    });
}

Expressions wrongInverseOperation(const Expression& each) {
    return solvedBy(each, [](const Expression& a, const Expression& b) {
        return Expressions{productOf({a, b}), differenceOf(b, a)};
    });
}

Expressions termNotCleared(const Expression& each) {
    Polynomial common = 1;
    for (const Expression& fraction : isSingleRelation(each) ? partsOfKind(each, Kind::Quotient) : Expressions()) {
        common = lcm(common, polynomialOf(part(fraction, 1)));
    }
    return common == 1 ? Expressions() : multipliedInPart(each, shown(common));
}

Expressions termNotDivided(const Expression& each) {
    Expressions outcomes;
    for (std::size_t side = 0; side < 2 && isSingleRelation(each); ++side) {
        for (const Expression& term : partsIf(Kind::Sum, part(each, side))) {
            if (const Rational number = polynomialOf(term).content();
                hasVariable(term) && number.isInteger() && abs(number) > 1) {
                std::ranges::move(multipliedInPart(each, shown(1 / number)), std::back_inserter(outcomes));
            }
        }
    }
    return outcomes;
}

Expressions movedWithItsSign(const Expression& each) {
    Expressions outcomes = withOneTermMoved(each);
    // Also one from each side.
    for (const Expression& term : outcomes.empty() ? Expressions() : partsIf(Kind::Sum, part(each, 0))) {
        for (const Expression& other : is(part(each, 1), Kind::Sum) ? partsOf(part(each, 1)) : Expressions()) {
            outcomes.push_back(withSides(each, sumOf({part(each, 0), negated(term), other}),
                                         sumOf({part(each, 1), negated(other), term})));
        }
    }
    return outcomes;
}

Expressions squareCompletedOnOneSide(const Expression& each) {
    if (byFormula(each, {"s"}).empty()) {
        return {};
    }
    const auto [a, b, c] = quadraticOf(polynomialOf(part(each, 0)), lettersIn(each).front());
    return a.isZero() || b.isZero() ? Expressions()
                                    : Expressions{withPart(each, 0, sumOf({part(each, 0), shown({b * b, 4 * a})}))};
}

Expressions sidesSquaredWrongly(const Expression& each) {
    if (!isSingleEquation(each) || isRationalFormula(each.root())) {
        return {};
    }
    const auto square = [](const Expression& term) {
        const Expression size = withoutMinus(term);
        return is(size, Kind::Root) && isNumber(size.root()[1], "2") ? part(size, 0) : powerOf(size, 2);
    };
    const auto byTerms = [&](std::size_t side, bool keepsSigns) {
        return sumOf(mapped(partsIf(Kind::Sum, part(each, side)), [&](const Expression& term) {
            return keepsSigns ? withSignOf(term, square(term)) : square(term);
        }));
    };
    return {equation(byTerms(0, true), byTerms(1, true)), equation(byTerms(0, false), byTerms(1, false)),
            withPart(each, 0, square(part(each, 0))), withPart(each, 1, square(part(each, 1)))};
}

Expressions formulaWithPlusB(const Expression& each) {
    return byFormula(each, {"(b + s)/(2a)"});
}

Expressions formulaWithWrongDiscriminant(const Expression& each) {
    Expressions outcomes = byFormula(each, {"(s - b)/(2a)"}, "b^2 + 4a*c");
    std::ranges::move(byFormula(each, {"(s - b)/(2a)"}, "-b^2 - 4a*c"), std::back_inserter(outcomes));
    return outcomes;
}

Expressions formulaWithWrongDenominator(const Expression& each) {
    return byFormula(each, {"(s - b)/a", "(s - b)/2", "s/(2a) - b"});
}

} // namespace polycalc::steps::checking::slips
