// Simplifying a line with roots or i: the first rule that applies anywhere is applied everywhere, until none does.

#include "core/presentation/closed_forms.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps {
namespace {

using Rewritten = std::optional<Expression>;

Exponent indexOf(const Expression& root) {
    return numberOf(part(root, 1)).toInteger().value_or(1);
}

Expression rootSign(const Expression& radicand, Exponent index) {
    return {Kind::Root, {radicand, shown(Rational(index))}};
}

bool isRadical(const Expression& expression) {
    return hasRadicals(expression.root());
}

/// Of a root of a rational number.
std::optional<Rational> radicandOf(const Expression& root) {
    return is(root, Kind::Root) && !isRadical(part(root, 0)) ? std::optional(numberOf(part(root, 0))) : std::nullopt;
}

bool hasRationalRadicand(const Expression& root) {
    return radicandOf(root).has_value();
}

bool hasNestedRoot(const Expression& expression) {
    return is(expression, Kind::Root) ? isRadical(part(expression, 0))
                                      : std::ranges::any_of(partsOf(expression), hasNestedRoot);
}

bool isProduct(const Expression& expression) {
    return is(expression, Kind::Product) || is(expression, Kind::Times);
}

/// It has no sum outside a root, and divides only by rational numbers.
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

/// With those of inner products, and −1 for a minus.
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

Rewritten withRootForExponent(const Expression& power) {
    if (!is(power, Kind::Power) || hasVariable(power) || !isRadical(power)) {
        return std::nullopt;
    }
    const Rational exponent = numberOf(part(power, 1));
    if (exponent.isInteger() && exponent >= 0) {
        return std::nullopt;
    }
    const Exponent index = exponent.denominator().toInteger().value_or(1);
    const Expression size = powerOf(index == 1 ? part(power, 0) : rootSign(part(power, 0), index),
                                    abs(exponent.numerator()).toInteger().value_or(1));
    return exponent < 0 ? quotientOf(numberExpression("1"), size) : size;
}

Rewritten withRadicandWorkedOut(const Expression& root) {
    const auto radicand = radicandOf(root);
    return radicand ? Rewritten(rootSign(shown(*radicand), indexOf(root))) : std::nullopt;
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
    return quotientOf(radicalOf(shown(radicand->numerator()), indexOf(root)),
                      rootSign(shown(radicand->denominator()), indexOf(root)));
}

/// √72 as √(36 · 2)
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

/// One number, one power of i, and one root of each index.
Rewritten withTermsMultiplied(const Expression& term) {
    const bool hasSign = is(term, Kind::Negative) && (isProduct(part(term, 0)) || is(part(term, 0), Kind::Negative));
    if ((!isProduct(term) && !hasSign) || !isSingleTerm(term)) {
        return std::nullopt;
    }
    Polynomial plain = 1;
    Exponent units = 0;
    std::map<Exponent, Rational> radicands;
    Expressions others;
    for (const Expression& factor : factorsOf(term)) {
        if (const auto radicand = radicandOf(factor); radicand > Rational(0)) {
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

/// The first bracket times the next one, or else times all the other factors.
Rewritten withBracketsMultiplied(const Expression& product) {
    Expressions factors = isProduct(product) ? partsOf(product) : Expressions();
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
    Expressions terms;
    for (const Expression& left : second ? partsOf(*first) : Expressions{productOf(std::exchange(factors, {}))}) {
        for (const Expression& right : partsOf(second.value_or(*first))) {
            const Expression size = joined(Kind::Times, {withoutMinus(left), withoutMinus(right)});
            terms.push_back(is(left, Kind::Negative) == is(right, Kind::Negative) ? size : negated(size));
        }
    }
    factors.push_back(joined(Kind::Sum, terms));
    return joined(Kind::Product, factors);
}

/// For a product or a power with a fraction in it.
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
    if (!above || !below || *above <= 0 || *below <= 0 || indexOf(part(quotient, 0)) != indexOf(part(quotient, 1)) ||
        !(*above / *below).isInteger()) {
        return std::nullopt;
    }
    return rootSign(quotientOf(shown(*above), shown(*below)), indexOf(part(quotient, 0)));
}

class RadicalSimplifier {
public:
    RadicalSimplifier(Derivation& derivation, Domain& domain) : m_derivation(derivation), m_domain(domain) {}

    void run() {
        constexpr int maxRounds = 80;
        for (int round = 0; round < maxRounds && isRadical(m_derivation.line()) &&
                            (simplifyRoots() || simplifyTerms() || multiplyOut() || rationalise() || cancel());
             ++round) {
        }
    }

private:
    bool apply(const Sentence& sentence, const Rewrite& rule) {
        const Expression before = m_derivation.line();
        // A rule that leaves a part as it is must not hide the parts inside it.
        const Expression after = rewritten(before, [&rule](const Expression& each) {
            const Rewritten outcome = rule(each);
            return outcome && !isSame(*outcome, each) ? outcome : std::nullopt;
        });
        m_derivation.write(sentence, after);
        return !isSame(before, after);
    }

    Expression normalFormOf(const Expression& expression) const {
        return shown(evaluate(expression, m_domain), m_domain);
    }

    template <typename Test>
    bool workOut(const Sentence& sentence, Test applies) {
        return apply(sentence, [&](const Expression& each) {
            return applies(each) ? Rewritten(normalFormOf(each)) : std::nullopt;
        });
    }

    bool simplifyRoots() {
        return apply(Message("exponent-as-root",
                             "In an exponent, a denominator means a root, and a minus means one over the power."),
                     withRootForExponent) ||
               apply(Message("work-out-radicand", "Work out what is under the root."), withRadicandWorkedOut) ||
               apply(
                   {Message("negative-square-root", "Write the square root of a negative number with %1, which is %2."),
                    {imaginaryUnit(), rootSign(shown(Rational(-1)), 2)}},
                   [](const Expression& each) { return withoutNegativeRadicand(each, false); }) ||
               apply(Message("exact-root", "The number under the root is a perfect power, so take the root."),
                     withExactRoot) ||
               apply(Message("negative-odd-root", "An odd root of a negative number is negative."),
                     [](const Expression& each) { return withoutNegativeRadicand(each, true); }) ||
               apply(Message("root-of-fraction", "Take the root of the numerator, and of the denominator."),
                     withRootsAboveAndBelow) ||
               apply(Message("under-one-root", "Divide under one root."), underOneRoot) ||
               (apply(Message("find-perfect-power", "Under the root, split off the largest perfect power."),
                      withPerfectPowerShown) &&
                apply(Message("take-out-perfect-power", "Take its root, and write that in front."),
                      withPerfectPowerTakenOut)) ||
               workOut(Message("lower-index", "Write the root in its simplest form."), hasRationalRadicand);
    }

    bool simplifyTerms() {
        const auto isPowerOf = [](const Expression& each, Kind kind) {
            return is(each, Kind::Power) && is(part(each, 0), kind);
        };
        const Expression i = imaginaryUnit();
        const auto hasLikeTerms = [this](const Expression& sum) {
            return is(sum, Kind::Sum) && isSumOfTerms(sum) &&
                   evaluate(sum, m_domain).numerator().termCount() < sum.root().size();
        };
        return workOut({Message("i-squared", "Use %1."), {equation(powerOf(i, 2), shown(Rational(-1)))}},
                       [&](const Expression& each) { return isSame(each, powerOf(i, 2)); }) ||
               workOut({Message("power-of-i", "Since %1, only the remainder of the exponent divided by 4 counts."),
                        {equation(powerOf(i, 4), shown(Rational(1)))}},
                       [&](const Expression& each) { return isPowerOf(each, Kind::ImaginaryUnit); }) ||
               apply(Message("raise-factors", "Raise each factor to the power."),
                     [&](const Expression& each) -> Rewritten {
                         if (!isPowerOf(each, Kind::Product) || !isRadical(each) || !isSingleTerm(each)) {
                             return std::nullopt;
                         }
                         return joined(Kind::Times, mapped(partsOf(part(each, 0)), [&each](const Expression& factor) {
                                           return Expression(Kind::Power, {factor, part(each, 1)});
                                       }));
                     }) ||
               workOut(Message("powers", "Work out the powers."),
                       [](const Expression& each) {
                           return is(each, Kind::Power) && isSingleTerm(each) && !is(part(each, 0), Kind::Variable);
                       }) ||
               apply(Message("multiply-radical-terms", "Multiply the numbers, and multiply under one root."),
                     [](const Expression& each) {
                         return std::ranges::count_if(factorsOf(each), hasRationalRadicand) > 1
                                    ? withTermsMultiplied(each)
                                    : std::nullopt;
                     }) ||
               apply(Message("multiply-numbers", "Multiply."), withTermsMultiplied) ||
               apply(Message("remove-brackets", "Remove the brackets. A minus in front changes every sign."),
                     withoutInnerBrackets) ||
               workOut(Message("combine-like-terms", "Combine the like terms."), hasLikeTerms);
    }

    bool multiplyOut() {
        const auto hasSimpleRadicand = [this](const Expression& each) {
            return is(each, Kind::Root) && isSumOfTerms(part(each, 0)) &&
                   evaluate(each, m_domain).numerator().termCount() > 1 && !hasNestedRoot(normalFormOf(each));
        };
        return (apply(Message("radicand-is-power", "What is under the root is a perfect power."),
                      [&](const Expression& each) {
                          return hasSimpleRadicand(each)
                                     ? Rewritten(rootSign(powerOf(normalFormOf(each), indexOf(each)), indexOf(each)))
                                     : std::nullopt;
                      }) &&
                workOut(
                    Message("root-undoes-power", "The root undoes the power."),
                    [](const Expression& each) { return is(each, Kind::Root) && is(part(each, 0), Kind::Power); })) ||
               apply({Message("conjugate-product", "These are conjugates. Use %1."),
                      {formula("(a + b)(a - b) = a^2 - b^2")}},
                     withConjugatesMultiplied) ||
               apply({Message("square-of-sum-rule", "Square the bracket, by %1."),
                      {formula("(a + b)^2 = a^2 + 2ab + b^2")}},
                     withSquareExpanded) ||
               apply(Message("each-by-each", "Multiply each term by each term."), withBracketsMultiplied) ||
               workOut(Message("multiply-brackets", "Multiply out the brackets."),
                       [](const Expression& each) {
                           return is(each, Kind::Power) && is(part(each, 0), Kind::Sum) &&
                                  isSumOfTerms(part(each, 0)) && numberOf(part(each, 1)) >= 0;
                       }) ||
               apply(Message("multiply-fractions", "Multiply the numerators, and multiply the denominators."),
                     asOneFraction);
    }

    /// What makes a denominator rational, and whether that is its conjugate.
    std::pair<Expression, bool> multiplierFor(const Expression& denominator) const {
        const Expressions terms = partsIf(Kind::Sum, denominator);
        if (terms.size() == 2) {
            const Expression conjugate = sumOf({terms[0], negated(terms[1])});
            if (evaluate(joined(Kind::Product, {denominator, conjugate}), m_domain).isConstant()) {
                return {conjugate, true};
            }
        }
        const Polynomial inverse = m_domain.field().inverse(evaluate(denominator, m_domain).numerator());
        const Expression multiple = withoutMinus(shown(inverse.primitivePart(), m_domain));
        Expressions factors = partsIf(Kind::Product, multiple);
        std::erase_if(factors, [](const Expression& each) { return is(each, Kind::Number); });
        return {productOf(factors), false};
    }

    bool rationalise() {
        Rewritten found;
        rewritten(m_derivation.line(), [&](const Expression& each) -> Rewritten {
            if (!found && is(each, Kind::Quotient) && !hasVariable(part(each, 1)) && isRadical(part(each, 1)) &&
                isSumOfTerms(part(each, 1)) && !evaluate(part(each, 1), m_domain).isConstant()) {
                found = each;
            }
            return std::nullopt;
        });
        if (!found) {
            return false;
        }
        Expression fraction = *found;
        const auto withFraction = [&](const Expressions& halves) {
            const Expression old = std::exchange(fraction, Expression(Kind::Quotient, halves));
            return rewritten(m_derivation.line(), [&](const Expression& each) {
                return isSame(each, old) ? Rewritten(fraction) : std::nullopt;
            });
        };
        const auto [multiplier, isConjugate] = multiplierFor(part(fraction, 1));
        Expressions halves = partsOf(fraction);
        for (Expression& half : halves) {
            half = isNumber(half.root(), "1")
                       ? multiplier
                       : joined(is(multiplier, Kind::Sum) ? Kind::Product : Kind::Times, {half, multiplier});
        }
        m_derivation.write(
            {isConjugate
                 ? Message("times-conjugate", "Multiply above and below by the conjugate of the denominator, %1.")
                 : Message("rationalise", "Multiply above and below by %1, which makes the denominator rational."),
             {multiplier}},
            withFraction(halves));
        for (const std::size_t half : {1U, 0U}) {
            Derivation work(halves[half]);
            simplify(work, m_domain);
            halves[half] = work.line();
            m_derivation.write(half == 1 ? Message("multiply-out-denominator", "Multiply out the denominator.")
                                         : Message("multiply-out-numerator", "Multiply out the numerator."),
                               withFraction(halves), work.steps().size() > 1 ? work.steps() : Steps());
        }
        return true;
    }

    bool cancel() {
        const Expression line = m_derivation.line();
        if (!is(line, Kind::Quotient) || !hasVariable(part(line, 1)) ||
            !std::ranges::all_of(partsOf(line), isSumOfTerms)) {
            return false;
        }
        const Field& field = m_domain.field();
        const auto valueOf = [&](std::size_t half) { return evaluate(part(line, half), m_domain).numerator(); };
        const Polynomial common = field.gcd(valueOf(0), valueOf(1));
        if (isScalar(common)) {
            return false;
        }
        const auto rest = [&](std::size_t half) { return shown(field.quotient(valueOf(half), common), m_domain); };
        const Expression factor = shown(common, m_domain);
        m_derivation.write(Message("factor-both", "Factor, above and below."),
                           Expression(Kind::Quotient, {productOf({factor, rest(0)}), productOf({factor, rest(1)})}));
        return m_derivation.write({Message("cancel", "Cancel the common factor %1."), {factor}},
                                  quotientOf(rest(0), rest(1)));
    }

    Derivation& m_derivation;
    Domain& m_domain;
};

Message lastSentenceFor(const Expression& line) {
    if (is(withoutMinus(line), Kind::Quotient)) {
        return Message("reduce-radical-fraction", "Divide out, and write it in standard form.");
    }
    return isSumOfTerms(line) ? Message("standard-form", "Write it in standard form.")
                              : Message("add-radical-fractions", "Add the fractions over one denominator, and reduce.");
}

} // namespace

void simplify(Derivation& derivation, Domain& domain) {
    const Rational prime = domain.field().characteristic();
    if (prime.isZero()) {
        RadicalSimplifier(derivation, domain).run();
    }
    if (!isRadical(derivation.line())) {
        simplify(derivation);
    }
    const Expression result = shown(evaluate(derivation.line(), domain), domain);
    if (!prime.isZero()) {
        derivation.write(
            {Message("reduce-modulo",
                     "Replace each number by its remainder modulo %1. To divide, multiply by the inverse."),
             {shown(prime)}},
            result);
    } else if (isRadical(derivation.line())) {
        derivation.finish(lastSentenceFor(derivation.line()), result);
    }
}

} // namespace polycalc::steps
