#include "core/algebra/fields/generators.h"
#include "core/steps/methods/radical_rules.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/solving/methods.h"
#include "core/syntax/reader.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

Rational exponentOfRoot(const Expression& root) {
    return is(root, Kind::Root) ? 1 / numberOf(part(root, 1)) : numberOf(part(root, 1));
}

/// For powers of one radicand, as in x^(2/3) − x^(1/3) = 6. False if a letter for its root would not do, or not help.
bool substituteForRoot(Derivation& derivation, const Expressions& roots, const Context& context) {
    const Expression base = part(roots.front(), 0);
    Rational index = 1;
    for (const Expression& root : roots) {
        index = lcm(index, exponentOfRoot(root).denominator());
    }
    if (std::ranges::any_of(roots, [&base](const Expression& each) { return !isSame(part(each, 0), base); }) ||
        std::ranges::all_of(roots, [&index](const Expression& each) { return exponentOfRoot(each) == 1 / index; })) {
        return false;
    }
    Context inner = context;
    inner.unknown = unusedVariable("ut", variablesOf(derivation.line().root()));
    inner.x = expressionOf(inner.unknown);
    inner.problem.unknowns = {inner.unknown};
    const Expression inU = rewritten(derivation.line(), [&](const Expression& each) -> std::optional<Expression> {
        if (!isRootOfUnknown(each, context) && !isSame(each, base)) {
            return std::nullopt;
        }
        const Rational exponent = isSame(each, base) ? index : exponentOfRoot(each) * index;
        return exponent == 1 ? inner.x : Expression(Kind::Power, {inner.x, shown(exponent)});
    });
    if (context.isIn(inU)) {
        return false;
    }
    const Expression root = rootSign(base, index.toInteger().value_or(2));
    Derivation work(inU, Claim::SameSolutions);
    solveLine(work, inner);
    const Solution values = Solved(inU, inner.problem).solution();
    derivation.add(remark({Message("let", "Let %1."), {equation(inner.x, root)}}, inU));
    derivation.add(withGiven(work.steps(), {{inner.unknown, root}}));
    if (const auto answer = exactAnswerOf(values)) {
        derivation.write({Message("substitute-back", "Put %1 back in place of %2."), {root, inner.x}},
                         substituted(*answer, {{inner.unknown, root}}));
        solveLine(derivation, context);
    }
    return true;
}

/// Isolates the first root and raises both sides. False if the working ends here.
bool removeRoot(Derivation& derivation, const Expressions& roots, const Context& context) {
    const Placeholders letters(roots);
    const auto show = [&](const Polynomial& value) { return letters.restored(context.show(value)); };
    const auto withoutPowers = [&](Polynomial value) {
        for (std::size_t index = 0; index < roots.size(); ++index) {
            const Variable letter = Placeholders::letterAt(index);
            if (const Exponent degree = indexOf(roots[index]); value.degree(letter) >= degree) {
                const Polynomial radicand = polynomialOf(letters.hidden(part(roots[index], 0)));
                value = divide(value, pow(Polynomial(letter), degree) - radicand, letter).remainder;
            }
        }
        return value;
    };
    const RationalFunction difference = context.valueOf(letters.hidden(derivation.line()));
    Polynomial zero = difference.numerator();
    const Variable letter = Placeholders::letterAt(0);
    if (!difference.isPolynomial() || zero.degree(letter) != 1) {
        zero = withoutPowers(zero);
        derivation.deduce(difference.isPolynomial()
                              ? Message("move-and-simplify", "Move every term to the left, and simplify.")
                              : Message("clear-and-move", "Clear the denominators, and move every term to the left."),
                          equalsZero(show(zero)));
    }
    if (zero.degree(letter) != 1) {
        derivation.add(zero.degree(letter) > 1 ? Steps{solvedByAlgorithm()} : Steps());
        return zero.degree(letter) < 1;
    }
    Polynomial slope = zero.derivative(letter);
    Polynomial rest = slope * Polynomial(letter) - zero;
    const Rational scale = slope.isConstant() && (isScalar(rest) || (rest / slope.content()).content().isInteger())
                               ? slope.content()
                               : Rational(slope.leadingCoefficient().sign());
    slope = slope / scale;
    rest = rest / scale;
    const Expression left = productOf({show(slope), roots.front()});
    if (!isSame(part(derivation.line(), 0), left) ||
        context.valueOf(letters.hidden(part(derivation.line(), 1))) != rest) {
        derivation.deduce(roots.size() == 1 ? Message("isolate-root", "Get the root alone on one side.")
                                            : Message("isolate-one-root", "Get one root alone on one side."),
                          equation(left, show(rest)));
    }
    const Exponent index = indexOf(roots.front());
    if (index % 2 == 0 && slope == 1 && isScalar(rest) && context.signOf(rest) < 0) {
        derivation.add(remark(Message("root-not-negative", "A square root, like any even root, is never negative.")));
        return false;
    }
    derivation.deduce(index == 2
                          ? Sentence(Message("square-both", "Square both sides. This may bring in false solutions."))
                          : Sentence(Message("raise-both", "Raise both sides to the power %1."), {shown(index)}),
                      equation(powerOf(left, index), powerOf(part(derivation.line(), 1), index)));
    const Expression front = show(withoutPowers(context.problem.domain->field().power(slope, index)));
    derivation.deduce(Message("work-out-powers", "Work out the powers."),
                      equation(productOf({front, part(roots.front(), 0)}),
                               show(withoutPowers(context.problem.domain->field().power(rest, index)))));
    return true;
}

} // namespace

bool isRootOfUnknown(const Expression& expression, const Context& context) {
    const bool isRoot =
        is(expression, Kind::Root) || (is(expression, Kind::Power) && !numberOf(part(expression, 1)).isInteger());
    return isRoot && context.isIn(expression);
}

void solveRadicalEquation(Derivation& derivation, const Context& context) {
    const auto roots = [&] {
        Expressions found = partsWhere(derivation.line(),
                                       [&context](const Expression& each) { return isRootOfUnknown(each, context); });
        // One that stands alone already goes first.
        std::ranges::stable_partition(found, [&derivation](const Expression& each) {
            return isSame(each, part(derivation.line(), 0)) || isSame(each, part(derivation.line(), 1));
        });
        return found;
    };
    const Expression original = derivation.line();
    if (substituteForRoot(derivation, roots(), context)) {
        return;
    }
    derivation.write(Message("exponent-as-root", "A fraction in the exponent stands for a root."),
                     rewritten(original, [&context](const Expression& each) -> std::optional<Expression> {
                         if (!is(each, Kind::Power) || !isRootOfUnknown(each, context)) {
                             return std::nullopt;
                         }
                         const Rational exponent = exponentOfRoot(each);
                         const Expression root(Kind::Root, {part(each, 0), shown(exponent.denominator())});
                         return exponent.numerator() == 1
                                    ? root
                                    : Expression(Kind::Power, {root, shown(exponent.numerator())});
                     }));
    Context inner = context;
    inner.isChecked = true;
    if (removeRoot(derivation, roots(), context)) {
        solveLine(derivation, inner);
        checkCandidates(derivation, original, context);
    }
}

} // namespace polycalc::steps
