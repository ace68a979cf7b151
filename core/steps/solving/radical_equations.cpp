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

/// For powers of one radicand, as in x^(2/3) − x^(1/3) = 6 and x − √x = 6. Nothing if a letter for its root would not
/// do.
std::optional<Substitution> substitutionForRoot(const Expression& line, const Expressions& roots,
                                                const Context& context) {
    const Expression base = part(roots.front(), 0);
    Rational index = 1;
    for (const Expression& root : roots) {
        index = lcm(index, exponentOfRoot(root).denominator());
    }
    if (std::ranges::any_of(roots, [&base](const Expression& each) { return !isSame(part(each, 0), base); })) {
        return std::nullopt;
    }
    const Variable u = unusedVariable("ut", variablesOf(line.root()));
    const Expression form = rewritten(line, [&](const Expression& each) -> std::optional<Expression> {
        if (!isRootOfUnknown(each, context) && !isSame(each, base)) {
            return std::nullopt;
        }
        return signedPower(expressionOf(u),
                           (isSame(each, base) ? index : exponentOfRoot(each) * index).toInteger().value_or(1));
    });
    const bool helps = !context.isIn(form) && (exponentOfRoot(roots.front()) != 1 / index ||
                                               evaluate(form, *context.problem.domain).numerator().degree(u) > 1);
    return helps ? std::optional(Substitution{u, rootSign(base, index.toInteger().value_or(2)), form}) : std::nullopt;
}

/// From (ⁿ√…)ᵐ = number, where the m-th root of the number is rational. False for any other line.
bool undoPowerOfRoot(Derivation& derivation, const Context& context) {
    const Expression power = part(derivation.line(), 0);
    const Expression right = part(derivation.line(), 1);
    const Exponent exponent = numberOf(part(power, 1)).toInteger().value_or(1);
    const auto root =
        exponent < 2 || hasVariable(right) || isRadical(right) ? std::nullopt : exactRoot(numberOf(right), exponent);
    if (!root || root->isZero()) {
        return false;
    }
    const Expression positive = equation(part(power, 0), shown(*root));
    if (exponent % 2 == 1) {
        derivation.write(
            {Message("exact-root", "Take the root, using %1."), {equation(powerOf(shown(*root), exponent), right)}},
            positive);
    } else {
        derivation.write(Message("take-even-root", "Take the root of both sides. It can be positive or negative."),
                         Expression(Kind::Alternatives, {positive, equation(part(power, 0), shown(-*root))}));
    }
    solveLine(derivation, context);
    return true;
}

Sentence sentenceForRaising(Exponent index) {
    return index == 2 ? Sentence(Message("square-both",
                                         "Square both sides. This can add false solutions, so check at the end."))
                      : Sentence(Message("raise-both", "Raise both sides to the power %1."), {shown(index)});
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
    derivation.deduce(sentenceForRaising(index),
                      equation(powerOf(left, index), powerOf(part(derivation.line(), 1), index)));
    const Expression typed = part(part(derivation.line(), 1), 0);
    const auto raised = [&](const Polynomial& value) {
        return show(withoutPowers(context.problem.domain->field().power(value, index)));
    };
    Expression right = is(typed, Kind::Root) && indexOf(typed) == index ? part(typed, 0) : raised(rest);
    if (index == 2 && roots.size() > 1 && rest.termCount() == 2 && !hasGenerators(rest)) {
        right = sumOf({raised(rest.leadingTerm()), show(2 * rest.leadingTerm() * rest.rest()), raised(rest.rest())});
    }
    derivation.deduce(Message("work-out-powers", "Work out the powers."),
                      equation(productOf({raised(slope), part(roots.front(), 0)}), right));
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
    const Expression first = roots().front();
    const bool isIsolated = isolate(derivation, first, context);
    const auto substitution = substitutionForRoot(derivation.line(), roots(), context);
    const bool canSquare = roots().size() == 1 && exponentOfRoot(first) == Rational(1, 2);
    if (substitution && !isIsolated &&
        (!canSquare ||
         context.problem.choice->among({Approach::Substitution, Approach::Squaring}) == Approach::Substitution)) {
        solveBySubstitution(derivation, *substitution, context);
        return;
    }
    derivation.write(Message("exponent-as-root", "A fraction in the exponent stands for a root."),
                     rewritten(derivation.line(), [&context](const Expression& each) -> std::optional<Expression> {
                         if (!is(each, Kind::Power) || !isRootOfUnknown(each, context)) {
                             return std::nullopt;
                         }
                         const Rational exponent = exponentOfRoot(each);
                         const Expression root(Kind::Root, {part(each, 0), shown(exponent.denominator())});
                         return exponent.numerator() == 1
                                    ? root
                                    : Expression(Kind::Power, {root, shown(exponent.numerator())});
                     }));
    if (isIsolated && substitution) {
        if (!undoPowerOfRoot(derivation, context)) {
            solveBySubstitution(derivation, *substitution, context);
        }
        return;
    }
    Context inner = context;
    inner.isChecked = true;
    if (removeRoot(derivation, roots(), context)) {
        solveLine(derivation, inner);
        checkCandidates(derivation, original, context);
    }
}

} // namespace polycalc::steps
