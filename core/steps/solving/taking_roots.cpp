#include "core/algebra/quadratic.h"
#include "core/steps/methods/radical_rules.h"
#include "core/steps/methods/simplifying.h"
#include "core/steps/solving/methods.h"

namespace polycalc::steps {
namespace {

/// From base^n = value. An odd or a higher power is undone only among the real numbers.
void takeRoots(Derivation& derivation, const Context& context) {
    const Expression base = part(part(derivation.line(), 0), 0);
    const Exponent index = numberOf(part(part(derivation.line(), 0), 1)).toInteger().value_or(2);
    const RationalFunction value = evaluate(part(derivation.line(), 1));
    if (value.isZero()) {
        derivation.write(Message("zero-power", "A power is 0 only if its base is 0."), equalsZero(base));
        solveLinear(derivation, context);
        return;
    }
    if (index % 2 == 0 && context.problem.isOverReals && value.isConstant() && value.numerator().content() < 0) {
        derivation.add(remark(
            index == 2 ? Message("square-not-negative", "The square of a real number is never negative.")
                       : Message("even-power-not-negative", "An even power of a real number is never negative.")));
        return;
    }
    const auto withSigns = [index](const Expression& root) {
        return index % 2 == 1 ? root : unary(Kind::PlusMinus, root);
    };
    Expression root = rootSign(context.show(value), index);
    const Message even =
        index == 2 ? Message("take-roots", "Take the square root of both sides. It can be positive or negative.")
                   : Message("take-even-root", "Take the root of both sides. It can be positive or negative.");
    derivation.write(index % 2 == 0 ? even : Message("take-odd-root", "Take the root of both sides."),
                     equation(base, withSigns(root)));
    if (value.isConstant()) {
        Radicals numbers;
        const Expression simple = shown(evaluate(root, numbers), numbers);
        if (value.numerator().content() > 0 && is(simple, Kind::Quotient) && isRadical(simple)) {
            Derivation work(root);
            simplify(work, numbers);
            derivation.embed(work, [&](const Expression& form) { return equation(base, withSigns(form)); });
        }
        derivation.write({Message("simplify-root", "Simplify the root: %1."), {equation(root, simple)}},
                         equation(base, withSigns(simple)));
        root = simple;
    }
    const Polynomial linear = polynomialOf(base);
    if (index % 2 == 0 && value.isConstant() && !isRadical(root) && !isSame(base, context.x)) {
        derivation.write(Message("two-cases", "Write the two cases."),
                         Expression(Kind::Alternatives, {equation(base, root), equation(base, negated(root))}));
        solveLine(derivation, context);
        return;
    }
    const Polynomial slope = linear.derivative(context.unknown);
    const Polynomial shift = slope * Polynomial(context.unknown) - linear;
    const Expression right = sumOf({shown(shift), withSigns(root)});
    if (!shift.isZero()) {
        derivation.write(subtractionOf(-shift, context), equation(shown(linear + shift), right));
    }
    derivation.write({Message("divide-both", "Divide both sides by %1."), {shown(slope)}},
                     equation(context.x, quotientOf(right, shown(slope))));
}

} // namespace

std::optional<Expression> lonePowerIn(const Expression& line, const Context& context) {
    const Expressions powers =
        partsWhere(line, [&context](const Expression& each) { return is(each, Kind::Power) && context.isIn(each); });
    if (powers.size() != 1) {
        return std::nullopt;
    }
    const Expression hidden = Placeholders(powers).hidden(line);
    const Rational index = numberOf(part(powers.front(), 1));
    const bool isLone = !context.isIn(hidden) && polynomialOf(hidden).degree(Placeholders::letterAt(0)) == 1 &&
                        (index == 2 || (index > 2 && context.problem.isOverReals)) &&
                        polynomialOf(part(powers.front(), 0)).degree(context.unknown) == 1;
    return isLone ? std::optional(powers.front()) : std::nullopt;
}

bool solveByTakingRoots(Derivation& derivation, const Context& context) {
    const std::optional<Expression> power = lonePowerIn(derivation.line(), context);
    if (!power) {
        return false;
    }
    if (!isolate(derivation, *power, context)) {
        const Variable letter = Placeholders::letterAt(0);
        const Polynomial zero = polynomialOf(Placeholders({*power}).hidden(derivation.line()));
        const Polynomial slope = zero.derivative(letter);
        derivation.write({Message("isolate-power", "Get %1 alone on one side."), {*power}},
                         equation(*power, context.show({slope * Polynomial(letter) - zero, slope})));
    }
    takeRoots(derivation, context);
    return true;
}

void solveByCompletingTheSquare(Derivation& derivation, const Context& context) {
    simplifySides(derivation, context);
    const Expression line = derivation.line();
    const auto [a, b, c] = quadraticOf(polynomialOf(line), context.unknown);
    const Polynomial x(context.unknown);
    const Polynomial terms = a * x * x + b * x;
    const bool movesOnlyNumber = !context.isIn(part(line, 1)) && polynomialOf(part(line, 0)) != terms;
    derivation.write(movesOnlyNumber
                         ? subtractionOf(polynomialOf(part(line, 0)) - terms, context)
                         : Sentence(Message("terms-left-number-right",
                                            "Collect the terms with %1 on the left, and the numbers on the right."),
                                    {context.x}),
                     equation(context.show(terms), context.show(-c)));
    const Rational half = b.content() / a.content() / 2;
    const Expression left = context.show(terms / a.content());
    const Polynomial right = -c / a.content();
    derivation.write({Message("divide-both", "Divide both sides by %1."), {context.show(a)}},
                     equation(left, context.show(right)));
    const Expression added = context.show(Polynomial(half * half));
    derivation.write(
        {Message("complete-both-sides", "Half of the coefficient of %1 is %2. Add its square, %3, to both sides."),
         {context.x, context.show(Polynomial(half)), added}},
        equation(sumOf({left, added}), sumOf({context.show(right), added})));
    derivation.write(Message("left-is-square", "The left side is a perfect square."),
                     equation(powerOf(context.show(x + half), 2), context.show(right + half * half)));
    takeRoots(derivation, context);
}

} // namespace polycalc::steps
