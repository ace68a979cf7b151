#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/methods/common_denominator.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

struct Fraction {
    bool isNegative;
    Expression numerator;
    Expression denominator;

    Expression written() const {
        return isNegative ? negated(quotientOf(numerator, denominator)) : quotientOf(numerator, denominator);
    }
};

Fraction fractionOf(const Expression& expression) {
    const Expression size = withoutMinus(expression);
    const bool isNegative = is(expression, Kind::Negative);
    return is(size, Kind::Quotient) ? Fraction{isNegative, part(size, 0), part(size, 1)}
                                    : Fraction{isNegative, size, numberExpression("1")};
}

bool hasFraction(const Expression& expression) {
    return isFractional(expression) || contains(expression.root(), Kind::Quotient);
}

bool isOneFraction(const Expression& expression) {
    const Fraction fraction = fractionOf(expression);
    return !hasFraction(fraction.numerator) && !hasFraction(fraction.denominator);
}

/// A term, times powers of brackets that do not factor.
bool isInFactors(const Expression& half) {
    const Expressions factors = partsIf(Kind::Product, withoutMinus(half));
    const auto isPrimeBracket = [](const Expression& each) {
        const Expression base = is(each, Kind::Power) ? part(each, 0) : each;
        return is(base, Kind::Sum) && isCollected(base) && polynomialOf(base).content() == 1 &&
               isIrreducible(polynomialOf(base));
    };
    Expressions rest;
    std::ranges::remove_copy_if(factors, std::back_inserter(rest), isPrimeBracket);
    return isPlainTerm(productOf(rest));
}

/// Adds what it takes to factor them to the details.
Fraction withHalvesFactored(Fraction fraction, Steps& details) {
    for (Expression* half : {&fraction.numerator, &fraction.denominator}) {
        if (!isInFactors(*half)) {
            const Derivation work = factored(*half);
            if (!work.steps().empty()) {
                details.push_back(identity({Message("factor-operand", "Factor %1."), {*half}},
                                           chain({*half, work.line()}), work.steps()));
            }
            *half = work.line();
        }
    }
    return fraction;
}

/// In one product, with the numbers and letters in front.
Expression productInOrder(const Expressions& halves) {
    const Expression product = productOf(halves);
    Expressions factors = {shown(Rational(is(product, Kind::Negative) ? -1 : 1))};
    for (const Expression& each : partsIf(Kind::Product, withoutMinus(product))) {
        if (isMonomial(each)) {
            factors.front() = shown(evaluate(productOf({factors.front(), each})));
        } else {
            factors.push_back(each);
        }
    }
    return productOf(factors);
}

/// So that 7 − x and x − 7 can be seen to be one factor.
void turnDenominators(std::vector<Fraction>& fractions) {
    for (Fraction& fraction : fractions) {
        if (const Polynomial below = polynomialOf(fraction.denominator); below.content() < 0) {
            fraction = {!fraction.isNegative, fraction.numerator, shown(-below)};
        }
    }
}

Expression withoutNegativeExponents(const Expression& expression) {
    return rewritten(expression, [](const Expression& each) -> std::optional<Expression> {
        if (!is(each, Kind::Power) || !hasVariable(part(each, 0)) || numberOf(part(each, 1)) >= 0) {
            return std::nullopt;
        }
        const Exponent exponent = (-numberOf(part(each, 1))).toInteger().value_or(1);
        return quotientOf(numberExpression("1"), powerOf(withoutNegativeExponents(part(each, 0)), exponent));
    });
}

void toPlainFractions(Derivation& derivation) {
    clearDecimals(derivation);
    derivation.write(Message("negative-exponent", "A negative exponent means one over the power."),
                     withoutNegativeExponents(derivation.line()));
}

void addFractions(Derivation& derivation) {
    std::vector<Fraction> fractions;
    std::ranges::transform(partsOf(derivation.line()), std::back_inserter(fractions), fractionOf);
    const auto sum = [&fractions] { return joined(Kind::Sum, mapped(fractions, &Fraction::written)); };
    const auto areAlike = [&fractions] {
        return std::ranges::all_of(fractions, [&fractions](const Fraction& each) {
            return looksAlike(each.denominator, fractions.front().denominator);
        });
    };
    if (!areAlike()) {
        turnDenominators(fractions);
        derivation.write(Message("turn-denominator",
                                 "Change the signs of a denominator, and with them the sign in front of its fraction."),
                         sum());
    }
    if (!areAlike()) {
        for (Fraction& fraction : fractions) {
            fraction.denominator = isInFactors(fraction.denominator)
                                       ? fraction.denominator
                                       : factoredFormOf(polynomialOf(fraction.denominator));
        }
        derivation.write(Message("factor-denominators", "Factor the denominators."), sum());
        Polynomial least = 1;
        for (const Fraction& fraction : fractions) {
            least = lcm(least, polynomialOf(fraction.denominator));
        }
        for (Fraction& fraction : fractions) {
            const Expression missing = factoredFormOf(divide(least, polynomialOf(fraction.denominator)).quotient);
            fraction = {fraction.isNegative, productInOrder({fraction.numerator, missing}), factoredFormOf(least)};
        }
        derivation.write({Message("common-denominator", "The least common denominator is %1. Multiply the top and the "
                                                        "bottom of each fraction by what its denominator lacks."),
                          {factoredFormOf(least)}},
                         sum());
    }
    const Expression denominator = fractions.front().denominator;
    for (Fraction& fraction : fractions) {
        fraction.denominator = numberExpression("1");
    }
    derivation.write(Message("add-numerators", "Write the numerators over the common denominator."),
                     Expression(Kind::Quotient, {sum(), denominator}));
    const Derivation work = simplified(sum());
    const Expression simple(Kind::Quotient, {work.line(), denominator});
    const auto sentence = Message("simplify-numerator", "Simplify the numerator.");
    looksAlike(simple, derivation.line()) ? derivation.finish(sentence, simple)
                                          : static_cast<void>(derivation.write(sentence, simple, work.steps()));
}

void multiplyFractions(Derivation& derivation) {
    const Expression line = derivation.line();
    Steps details;
    const Expressions factors = mapped(partsOf(withoutMinus(line)), [&details](const Expression& each) {
        return withHalvesFactored(fractionOf(each), details).written();
    });
    if (!details.empty()) {
        derivation.write(Message("factor-all", "Factor the numerators and the denominators."),
                         withSignOf(line, joined(Kind::Times, factors)), details);
    }
    const Fraction product = fractionOf(productOfFractions(factors));
    derivation.write(Message("multiply-fractions", "Multiply the numerators, and multiply the denominators."),
                     Fraction{product.isNegative != is(line, Kind::Negative), productInOrder({product.numerator}),
                              productInOrder({product.denominator})}
                         .written());
}

/// For a line whose parts are single fractions.
void joinFractions(Derivation& derivation) {
    const Expression line = derivation.line();
    const Expression size = withoutMinus(line);
    const Expressions parts = partsOf(size);
    if (is(size, Kind::Sum) && is(line, Kind::Negative)) {
        derivation.write(sentenceForBrackets(line), joined(Kind::Sum, mapped(parts, negated)));
    } else if (is(size, Kind::Sum)) {
        addFractions(derivation);
    } else if (is(size, Kind::Negative)) {
        derivation.write(Message("two-minus-signs", "Two minus signs make a plus."), parts[0]);
    } else if (is(size, Kind::Quotient)) {
        derivation.write(Message("times-reciprocal", "To divide, multiply by the reciprocal."),
                         withSignOf(line, timesReciprocal(size)));
    } else if (is(size, Kind::Power)) {
        const Fraction base = fractionOf(parts[0]);
        const Expression numerator(Kind::Power, {base.isNegative ? negated(base.numerator) : base.numerator, parts[1]});
        const Expression denominator(Kind::Power, {base.denominator, parts[1]});
        derivation.write(Message("power-of-fraction", "Raise the numerator and the denominator to the power."),
                         withSignOf(line, Expression(Kind::Quotient, {numerator, denominator})));
    } else {
        multiplyFractions(derivation);
    }
}

} // namespace

Expression timesReciprocal(const Expression& quotient) {
    const Fraction divisor = fractionOf(part(quotient, 1));
    const Expression reciprocal = Fraction{divisor.isNegative, divisor.denominator, divisor.numerator}.written();
    return isNumber(quotient.root()[0], "1") ? reciprocal : joined(Kind::Times, {part(quotient, 0), reciprocal});
}

Expression productOfFractions(const Expressions& factors) {
    Expressions numerator;
    Expressions denominator;
    bool isNegative = false;
    for (const Expression& each : factors) {
        const Fraction fraction = fractionOf(each);
        isNegative = isNegative != fraction.isNegative;
        numerator.push_back(fraction.numerator);
        denominator.push_back(fraction.denominator);
    }
    return Fraction{isNegative, productOf(numerator), productOf(denominator)}.written();
}

bool isComplexFraction(const Expression& expression) {
    const Expressions halves = is(expression, Kind::Quotient) ? partsOf(expression) : Expressions();
    return std::ranges::any_of(halves,
                               [](const Expression& half) { return is(half, Kind::Sum) && hasFraction(half); }) &&
           std::ranges::all_of(halves, [](const Expression& half) {
               return std::ranges::all_of(partsIf(Kind::Sum, withoutNegativeExponents(half)), isOneFraction);
           });
}

void multiplyThrough(Derivation& derivation) {
    toPlainFractions(derivation);
    const auto inBoth = [](const Expressions& halves, auto form) {
        return Expression(Kind::Quotient, mapped(halves, form));
    };
    derivation.write(Message("factor-denominators", "Factor the denominators."),
                     inBoth(partsOf(derivation.line()), withFactoredDenominators));
    const Expressions halves = partsOf(derivation.line());
    const Polynomial common = commonDenominatorOf(halves);
    derivation.write(
        {Message("multiply-through",
                 "Multiply the top and the bottom by %1, the least common denominator of the small fractions."),
         {factoredFormOf(common)}},
        inBoth(halves,
               [&common](const Expression& half) { return joined(Kind::Times, {half, factoredFormOf(common)}); }));
    derivation.write(Message("small-denominators-cancel", "Multiply each term by it. The small denominators cancel."),
                     inBoth(halves, [&common](const Expression& half) { return termsTimes(half, common); }));
    Steps details;
    const Expression simple = inBoth(partsOf(derivation.line()), [&details](const Expression& half) {
        if (!is(half, Kind::Sum) || isCollected(half)) {
            return half;
        }
        const Derivation work = simplified(half);
        details.push_back(
            identity({Message("simplify-row", "Simplify %1."), {half}}, chain({half, work.line()}), work.steps()));
        return work.line();
    });
    derivation.write(Message("multiply-out-and-combine", "Multiply out, and combine the like terms."), simple, details);
}

void toOneFraction(Derivation& derivation) {
    toPlainFractions(derivation);
    while (!isOneFraction(derivation.line())) {
        const Expression size = withoutMinus(derivation.line());
        Expressions parts = partsOf(size);
        const auto nested = std::ranges::find_if_not(parts, isOneFraction);
        if (nested == parts.end()) {
            joinFractions(derivation);
            continue;
        }
        Derivation work(*nested);
        if (isMonomial(*nested)) {
            const Rational below = polynomialOf(*nested).content().denominator();
            work.write({Message("one-fraction", "Write %1 as one fraction."), {*nested}},
                       quotientOf(shown(polynomialOf(*nested) * below), shown(below)));
        } else {
            toOneFraction(work);
            cancel(work);
        }
        const Sentence sentence(Message("one-fraction", "Write %1 as one fraction."), {*nested});
        *nested = work.line();
        derivation.writeSummary(sentence, withSignOf(derivation.line(), Expression(size.root().kind(), parts)), work);
    }
}

void factorFraction(Derivation& derivation) {
    const Fraction typed = fractionOf(derivation.line());
    Steps details;
    const Fraction fraction = withHalvesFactored(typed, details);
    if (details.size() > 1) {
        derivation.write(Message("factor-both", "Factor the numerator and the denominator."), fraction.written(),
                         details);
    } else if (!details.empty()) {
        derivation.write(isSame(typed.numerator, fraction.numerator)
                             ? Message("factor-denominator", "Factor the denominator.")
                             : Message("factor-numerator", "Factor the numerator."),
                         fraction.written(), details.front().steps);
    }
}

void finishInFactors(Derivation& derivation, const Expression& result) {
    if (!looksAlike(derivation.line(), result)) {
        factorFraction(derivation);
    }
    const bool movesSign =
        is(derivation.line(), Kind::Negative) != is(result, Kind::Negative) && !looksAlike(derivation.line(), result);
    derivation.finish(movesSign
                          ? Message("minus-into-bracket",
                                    "Reverse the subtraction in one bracket, which changes the sign of the fraction.")
                          : Message("standard-form", "Write it in standard form."),
                      result);
}

void cancel(Derivation& derivation) {
    const Fraction fraction = fractionOf(derivation.line());
    const Polynomial numerator = polynomialOf(fraction.numerator) * (fraction.isNegative ? -1 : 1);
    const Polynomial denominator = polynomialOf(fraction.denominator);
    const Polynomial common = gcd(numerator, denominator) * denominator.leadingCoefficient().sign();
    if (numerator.isZero()) {
        derivation.write(Message("zero-numerator", "A fraction whose numerator is 0 is 0."), Expression());
    } else if (common != 1 && common != -1) {
        factorFraction(derivation);
        derivation.write({Message("cancel", "Cancel the common factor %1."), {withoutMinus(factoredFormOf(common))}},
                         quotientOf(factoredFormOf(divide(numerator, common).quotient),
                                    factoredFormOf(divide(denominator, common).quotient)));
    }
}

} // namespace polycalc::steps
