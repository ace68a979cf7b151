#include "core/algebra/division.h"
#include "core/algebra/factor.h"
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
        const Expression size =
            isNumber(denominator.root(), "1") ? numerator : Expression(Kind::Quotient, {numerator, denominator});
        return isNegative ? negated(size) : size;
    }
};

Fraction fractionOf(const Expression& expression) {
    const Expression size = withoutMinus(expression);
    const bool isNegative = is(expression, Kind::Negative);
    return is(size, Kind::Quotient) ? Fraction{isNegative, part(size, 0), part(size, 1)}
                                    : Fraction{isNegative, size, numberExpression("1")};
}

bool isOneFraction(const Expression& expression) {
    const Fraction fraction = fractionOf(expression);
    return !isFractional(fraction.numerator) && !isFractional(fraction.denominator);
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

void addFractions(Derivation& derivation) {
    std::vector<Fraction> fractions;
    std::ranges::transform(partsOf(derivation.line()), std::back_inserter(fractions), fractionOf);
    const auto sum = [&fractions] { return joined(Kind::Sum, mapped(fractions, &Fraction::written)); };
    Polynomial common = 1;
    bool areAlike = true;
    for (const Fraction& fraction : fractions) {
        common = lcm(common, polynomialOf(fraction.denominator));
        areAlike = areAlike && isSame(fraction.denominator, fractions.front().denominator);
    }
    const Expression denominator = areAlike ? fractions.front().denominator : factoredFormOf(common);
    if (!areAlike) {
        for (Fraction& fraction : fractions) {
            fraction.denominator = factoredFormOf(polynomialOf(fraction.denominator));
        }
        derivation.write(Message("factor-denominators", "Factor the denominators."), sum());
        for (Fraction& fraction : fractions) {
            const Polynomial missing = divide(common, polynomialOf(fraction.denominator)).quotient;
            fraction = {fraction.isNegative, productOf({fraction.numerator, factoredFormOf(missing)}), denominator};
        }
        derivation.write(
            {Message("common-denominator", "Bring every term to the common denominator %1."), {denominator}}, sum());
    }
    for (Fraction& fraction : fractions) {
        fraction.denominator = numberExpression("1");
    }
    derivation.write(Message("add-numerators", "Write the numerators over the one denominator."),
                     Expression(Kind::Quotient, {sum(), denominator}));
    const Derivation work = simplified(sum());
    derivation.write(Message("simplify-numerator", "Simplify the numerator."),
                     Expression(Kind::Quotient, {work.line(), denominator}), work.steps());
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

/// For a line whose parts are single fractions.
void joinFractions(Derivation& derivation) {
    const Expression line = derivation.line();
    const Expression size = withoutMinus(line);
    const Expressions parts = partsOf(size);
    if (is(size, Kind::Sum) && is(line, Kind::Negative)) {
        derivation.write(
            Message("minus-bracket", "Remove the brackets. A minus in front of a bracket changes every sign in it."),
            joined(Kind::Sum, mapped(parts, negated)));
    } else if (is(size, Kind::Sum)) {
        addFractions(derivation);
    } else if (is(size, Kind::Negative)) {
        derivation.write(Message("two-minus-signs", "Two minus signs make a plus."), parts[0]);
    } else if (is(size, Kind::Quotient)) {
        const Fraction divisor = fractionOf(parts[1]);
        const Fraction reciprocal{divisor.isNegative, divisor.denominator, divisor.numerator};
        derivation.write(Message("times-reciprocal", "To divide, multiply by the reciprocal."),
                         withSignOf(line, joined(Kind::Times, {parts[0], reciprocal.written()})));
    } else if (is(size, Kind::Power)) {
        const Fraction base = fractionOf(parts[0]);
        const Expression numerator(Kind::Power, {base.isNegative ? negated(base.numerator) : base.numerator, parts[1]});
        const Expression denominator(Kind::Power, {base.denominator, parts[1]});
        derivation.write(Message("power-of-fraction", "Raise the numerator and the denominator to the power."),
                         withSignOf(line, Expression(Kind::Quotient, {numerator, denominator})));
    } else {
        const Expression product = productOfFractions(parts);
        derivation.write(Message("multiply-fractions", "Multiply the numerators, and multiply the denominators."),
                         is(line, Kind::Negative) ? negated(product) : product);
    }
}

} // namespace

void toOneFraction(Derivation& derivation) {
    clearDecimals(derivation);
    derivation.write(Message("negative-exponent", "A negative exponent means one over the power."),
                     withoutNegativeExponents(derivation.line()));
    while (!isOneFraction(derivation.line())) {
        const Expression size = withoutMinus(derivation.line());
        Expressions parts = partsOf(size);
        const auto nested = std::ranges::find_if_not(parts, isOneFraction);
        if (nested == parts.end()) {
            joinFractions(derivation);
            continue;
        }
        const Derivation work = simplified(*nested);
        const Sentence sentence(Message("one-fraction", "Write %1 as one fraction."), {*nested});
        *nested = work.line();
        derivation.writeSummary(sentence, withSignOf(derivation.line(), Expression(size.root().kind(), parts)), work);
    }
}

void factorFraction(Derivation& derivation) {
    Fraction fraction = fractionOf(derivation.line());
    const auto factorHalf = [&](Expression& half, const Message& sentence) {
        const Derivation work = factored(half);
        if (!isReordering(partsIf(Kind::Product, half), partsIf(Kind::Product, work.line()))) {
            half = work.line();
            derivation.write(sentence, fraction.written(), work.steps());
        }
    };
    factorHalf(fraction.numerator, Message("factor-numerator", "Factor the numerator."));
    factorHalf(fraction.denominator, Message("factor-denominator", "Factor the denominator."));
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

void simplify(Derivation& derivation) {
    if (isFractional(derivation.line())) {
        toOneFraction(derivation);
        cancel(derivation);
    }
    if (!isFractional(derivation.line())) {
        expand(derivation);
        return;
    }
    const Fraction fraction = fractionOf(derivation.line());
    derivation.finish(isCollected(fraction.numerator) && isCollected(fraction.denominator)
                          ? Message("standard-form", "Write it in standard form.")
                          : Message("multiply-out-fraction", "Multiply out, above and below."),
                      shown(evaluate(derivation.line())));
}

Steps valuesLeftOut(const Expressions& operands) {
    Expressions cases;
    Polynomial divisors = 1;
    for (const Expression& operand : operands) {
        divisors *= divisorsOf(operand);
    }
    for (const auto& [base, exponent] : factor(divisors).factors) {
        const bool isSolved = base.variables().size() == 1 && base.degree() == 1;
        cases.push_back(isSolved ? equation(expressionOf(base.variables().front()), shown(solvedForLeading(base)))
                                 : equalsZero(shown(base)));
    }
    if (cases.empty()) {
        return {};
    }
    return {remark({Message("values-left-out",
                            "A denominator is 0 where %1. There the input has no value, whatever cancels later."),
                    {joined(Kind::Alternatives, cases)}})};
}

} // namespace polycalc::steps
