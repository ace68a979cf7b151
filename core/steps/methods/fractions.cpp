#include "core/steps/methods/fractions.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/methods/arithmetic.h"
#include "core/steps/methods/expanding.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/shapes.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

struct Fraction {
    bool isNegative;
    Expression above;
    Expression below;

    Expression written() const {
        const Expression size = isNumber(below.root(), "1") ? above : Expression(Kind::Quotient, {above, below});
        return isNegative ? negated(size) : size;
    }
};

Fraction fractionOf(const Expression& expression) {
    const Expression size = sizeOf(expression);
    const bool isNegative = is(expression, Kind::Negative);
    return is(size, Kind::Quotient) ? Fraction{isNegative, part(size, 0), part(size, 1)}
                                    : Fraction{isNegative, size, numberExpression("1")};
}

bool isOneFraction(const Expression& expression) {
    const Fraction fraction = fractionOf(expression);
    return !isFractional(fraction.above) && !isFractional(fraction.below);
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

void addFractions(Board& board) {
    std::vector<Fraction> fractions;
    std::ranges::transform(partsOf(board.line()), std::back_inserter(fractions), fractionOf);
    const auto sum = [&fractions] {
        Expressions terms;
        std::ranges::transform(fractions, std::back_inserter(terms), &Fraction::written);
        return joined(Kind::Sum, terms);
    };
    Polynomial common = 1;
    bool areAlike = true;
    for (const Fraction& fraction : fractions) {
        common = lcm(common, polynomialOf(fraction.below));
        areAlike = areAlike && isSame(fraction.below, fractions.front().below);
    }
    const Expression below = areAlike ? fractions.front().below : factoredFormOf(common);
    if (!areAlike) {
        for (Fraction& fraction : fractions) {
            fraction.below = factoredFormOf(polynomialOf(fraction.below));
        }
        board.write(Message("factor-denominators", "Factor the denominators."), sum());
        for (Fraction& fraction : fractions) {
            const Polynomial missing = divide(common, polynomialOf(fraction.below)).quotient;
            fraction = {fraction.isNegative, productOf({fraction.above, factoredFormOf(missing)}), below};
        }
        board.write({Message("common-denominator", "Bring every term to the common denominator %1."), {below}}, sum());
    }
    for (Fraction& fraction : fractions) {
        fraction.below = numberExpression("1");
    }
    board.write(Message("add-numerators", "Write the numerators over the one denominator."),
                Expression(Kind::Quotient, {sum(), below}));
    const Board work = simplified(sum());
    board.write(Message("simplify-numerator", "Simplify the numerator."),
                Expression(Kind::Quotient, {work.line(), below}), work.steps());
}

Expression productOfFractions(const Expressions& factors) {
    Expressions above;
    Expressions below;
    bool isNegative = false;
    for (const Expression& each : factors) {
        const Fraction fraction = fractionOf(each);
        isNegative = isNegative != fraction.isNegative;
        above.push_back(fraction.above);
        below.push_back(fraction.below);
    }
    return Fraction{isNegative, productOf(above), productOf(below)}.written();
}

/// For a line whose parts are single fractions.
void joinFractions(Board& board) {
    const Expression line = board.line();
    const Expression size = sizeOf(line);
    const Expressions parts = partsOf(size);
    if (is(size, Kind::Sum) && is(line, Kind::Negative)) {
        Expressions terms;
        std::ranges::transform(parts, std::back_inserter(terms), negated);
        board.write(
            Message("minus-bracket", "Remove the brackets. A minus in front of a bracket changes every sign in it."),
            joined(Kind::Sum, terms));
    } else if (is(size, Kind::Sum)) {
        addFractions(board);
    } else if (is(size, Kind::Negative)) {
        board.write(Message("two-minus-signs", "Two minus signs make a plus."), parts[0]);
    } else if (is(size, Kind::Quotient)) {
        const Fraction divisor = fractionOf(parts[1]);
        board.write(
            Message("times-reciprocal", "To divide, multiply by the reciprocal."),
            signedLike(line, joined(Kind::Times,
                                    {parts[0], Fraction{divisor.isNegative, divisor.below, divisor.above}.written()})));
    } else if (is(size, Kind::Power)) {
        const Fraction base = fractionOf(parts[0]);
        const Expression above(Kind::Power, {base.isNegative ? negated(base.above) : base.above, parts[1]});
        board.write(
            Message("power-of-fraction", "Raise the numerator and the denominator to the power."),
            signedLike(line, Expression(Kind::Quotient, {above, Expression(Kind::Power, {base.below, parts[1]})})));
    } else {
        const Expression product = productOfFractions(parts);
        board.write(Message("multiply-fractions", "Multiply the numerators, and multiply the denominators."),
                    is(line, Kind::Negative) ? negated(product) : product);
    }
}

} // namespace

void toOneFraction(Board& board) {
    clearDecimals(board);
    board.write(Message("negative-exponent", "A negative exponent means one over the power."),
                withoutNegativeExponents(board.line()));
    while (!isOneFraction(board.line())) {
        const Expression size = sizeOf(board.line());
        Expressions parts = partsOf(size);
        const auto nested = std::ranges::find_if_not(parts, isOneFraction);
        if (nested == parts.end()) {
            joinFractions(board);
            continue;
        }
        const Board work = simplified(*nested);
        const Sentence sentence(Message("one-fraction", "Write %1 as one fraction."), {*nested});
        *nested = work.line();
        board.writeSummary(sentence, signedLike(board.line(), Expression(size.root().kind(), parts)), work);
    }
}

void factorFraction(Board& board) {
    Fraction fraction = fractionOf(board.line());
    const auto factorHalf = [&](Expression& half, const Message& sentence) {
        const Board work = factored(half);
        if (!isReordering(partsIf(Kind::Product, half), partsIf(Kind::Product, work.line()))) {
            half = work.line();
            board.write(sentence, fraction.written(), work.steps());
        }
    };
    factorHalf(fraction.above, Message("factor-numerator", "Factor the numerator."));
    factorHalf(fraction.below, Message("factor-denominator", "Factor the denominator."));
}

void cancel(Board& board) {
    const Fraction fraction = fractionOf(board.line());
    const Polynomial above = polynomialOf(fraction.above) * (fraction.isNegative ? -1 : 1);
    const Polynomial below = polynomialOf(fraction.below);
    const Polynomial common = gcd(above, below) * below.leadingCoefficient().sign();
    if (above.isZero()) {
        board.write(Message("zero-numerator", "A fraction whose numerator is 0 is 0."), Expression());
    } else if (common != 1 && common != -1) {
        factorFraction(board);
        board.write(
            {Message("cancel", "Cancel the common factor %1."), {sizeOf(factoredFormOf(common))}},
            quotientOf(factoredFormOf(divide(above, common).quotient), factoredFormOf(divide(below, common).quotient)));
    }
}

void simplify(Board& board) {
    if (isFractional(board.line())) {
        toOneFraction(board);
        cancel(board);
    }
    if (!isFractional(board.line())) {
        expand(board);
        return;
    }
    const Fraction fraction = fractionOf(board.line());
    board.finish(isCollected(fraction.above) && isCollected(fraction.below)
                     ? Message("standard-form", "Write it in standard form.")
                     : Message("multiply-out-fraction", "Multiply out, above and below."),
                 shown(evaluate(board.line())));
}

Steps valuesLeftOut(const Expressions& operands) {
    Expressions cases;
    Polynomial divisors = 1;
    for (const Expression& operand : operands) {
        divisors *= divisorsOf(operand);
    }
    for (const auto& [base, exponent] : factor(divisors).factors) {
        const bool isSolved = base.variables().size() == 1 && base.degree() == 1;
        cases.push_back(
            isSolved ? equation(expressionOf(base.variables().front()), shown(-base.rest() / base.leadingCoefficient()))
                     : equation(shown(base), Expression()));
    }
    if (cases.empty()) {
        return {};
    }
    return {remark({Message("values-left-out",
                            "A denominator is 0 where %1. There the input has no value, whatever cancels later."),
                    {joined(Kind::Alternatives, cases)}})};
}

} // namespace polycalc::steps
