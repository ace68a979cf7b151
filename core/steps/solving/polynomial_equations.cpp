#include "core/algebra/factor.h"
#include "core/algebra/fields/generators.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/quadratics.h"
#include "core/steps/methods/radical_rules.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"
#include "core/steps/solving/methods.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps {
namespace {

/// From base^n = value. An odd or a higher power is undone only among the real numbers.
void takeRoots(Derivation& derivation, const Context& context) {
    const Expression base = part(part(derivation.line(), 0), 0);
    const Exponent index = numberOf(part(part(derivation.line(), 0), 1)).toInteger().value_or(2);
    const RationalFunction value = evaluate(part(derivation.line(), 1));
    if (index % 2 == 0 && context.problem.isOverReals && value.isConstant() && value.numerator().content() < 0) {
        derivation.add(remark(Message("even-power-not-negative", "An even power of a real number is never negative.")));
        return;
    }
    const auto withSigns = [&](const Expression& root) {
        return index % 2 == 1 || value.isZero() ? root : unary(Kind::PlusMinus, root);
    };
    Expression root = rootSign(context.show(value), index);
    const Message even = index == 2 ? Message("take-roots", "Take the square root, with both signs.")
                                    : Message("take-even-root", "Take the root, with both signs.");
    derivation.write(index % 2 == 0 ? even : Message("take-odd-root", "Take the root of both sides."),
                     equation(base, withSigns(root)));
    if (value.isConstant()) {
        Radicals numbers;
        const Expression simple = shown(evaluate(root, numbers), numbers);
        derivation.write({Message("simplify-root", "Simplify the root: %1."), {equation(root, simple)}},
                         equation(base, withSigns(simple)));
        root = simple;
    }
    const Polynomial linear = polynomialOf(base);
    const Polynomial slope = linear.derivative(context.unknown);
    const Polynomial shift = slope * Polynomial(context.unknown) - linear;
    const Expression right = sumOf({shown(shift), withSigns(root)});
    if (!shift.isZero()) {
        const bool adds = shift.leadingCoefficient() > 0;
        derivation.write({adds ? Message("add-to-both", "Add %1 to both sides.")
                               : Message("subtract-from-both", "Subtract %1 from both sides."),
                          {shown(adds ? shift : -shift)}},
                         equation(shown(linear + shift), right));
    }
    derivation.write({Message("divide-both", "Divide both sides by %1."), {shown(slope)}},
                     equation(context.x, quotientOf(right, shown(slope))));
}

/// For an equation that has the unknown only in one power of something linear. False for any other.
bool solveByTakingRoots(Derivation& derivation, const Context& context) {
    const Expression line = derivation.line();
    const Expressions powers =
        partsWhere(line, [&context](const Expression& each) { return is(each, Kind::Power) && context.isIn(each); });
    if (powers.size() != 1) {
        return false;
    }
    const Expression hidden = Placeholders(powers).hidden(line);
    const Variable letter = Placeholders::letterAt(0);
    const Rational index = numberOf(part(powers.front(), 1));
    const Polynomial zero = polynomialOf(hidden);
    if (context.isIn(hidden) || zero.degree(letter) != 1 || index < 2 || (index > 2 && !context.problem.isOverReals) ||
        polynomialOf(part(powers.front(), 0)).degree(context.unknown) != 1 ||
        (isNumber(line.root()[1], "0") && !isIrreducible(polynomialOf(line)) && !context.problem.isOverReals)) {
        return false;
    }
    const Polynomial slope = zero.derivative(letter);
    derivation.write({Message("isolate-power", "Get %1 alone on one side."), {powers.front()}},
                     equation(powers.front(), context.show({slope * Polynomial(letter) - zero, slope})));
    takeRoots(derivation, context);
    return true;
}

void solveBiquadratic(Derivation& derivation, const Polynomial& polynomial, const Context& context) {
    const Variable u = unusedVariable("ut", polynomial.variables());
    Polynomial inU;
    for (const auto& [exponent, coefficient] : polynomial.coefficientsIn(context.unknown)) {
        inU += coefficient * pow(Polynomial(u), exponent / 2);
    }
    const Expression square = powerOf(context.x, 2);
    Derivation work(equalsZero(shown(inU)), Claim::SameSolutions);
    solveQuadratic(work, inU, u, false);
    const Expression values = part(work.line(), 1);
    derivation.write({Message("solve-by-substitution", "With %1 this is the quadratic equation %2. Solve that."),
                      {equation(expressionOf(u), square), equalsZero(shown(inU))}},
                     equation(square, values), withGiven(work.steps(), {{u, square}}));
    // Two signs would each need a ± of their own.
    derivation.add(remark(Message("take-roots-of-each", "Take the square roots of each value, with both signs.")));
}

void solveIrreducible(Derivation& derivation, const Polynomial& polynomial, const Context& context) {
    const Variable& x = context.unknown;
    const Exponent degree = polynomial.degree(x);
    if (degree == 1) {
        solveLinear(derivation, context);
    } else if (solveByTakingRoots(derivation, context)) {
        return;
    } else if (degree == 2) {
        solveQuadratic(derivation, polynomial, x, context.problem.isOverReals);
    } else if (const auto powers = polynomial.coefficientsIn(x); powers.size() == 2) {
        const Expression number = shown({-powers[1].second, powers[0].second});
        derivation.write({Message("isolate-power", "Get %1 alone on one side."), {powerOf(context.x, degree)}},
                         equation(powerOf(context.x, degree), number));
        derivation.add(remark(
            {Message("nth-roots",
                     "The solutions are the %1 complex roots of %2. They lie evenly spaced on a circle round 0."),
             {shown(degree), number}}));
    } else if (degree == 4 && polynomial == polynomial.evaluate({{x, -Polynomial(x)}})) {
        solveBiquadratic(derivation, polynomial, context);
    } else if (polynomial.variables().size() > 1) {
        derivation.add(solvedByAlgorithm());
    } else {
        derivation.add(remark({Message("numeric-roots", "No school method solves %1. PolyCalc approximates its roots, "
                                                        "and proves every digit with interval arithmetic."),
                               {equalsZero(shown(polynomial))}}));
    }
}

void solveFactors(Derivation& derivation, const std::vector<Polynomial>& factors, const Context& context) {
    Expressions cases = mapped(factors, [](const Polynomial& each) { return equalsZero(shown(each)); });
    derivation.write(Message("zero-product", "A product is 0 exactly where one of its factors is 0."),
                     joined(Kind::Alternatives, cases));
    if (factors.size() == 1) {
        solveIrreducible(derivation, factors.front(), context);
        return;
    }
    // The linear ones come first, and are solved together.
    const auto eachLinear = Message("solve-linear-cases", "Solve each linear equation.");
    Steps linear;
    for (std::size_t index = 0; index < factors.size(); ++index) {
        Derivation work(cases[index], Claim::SameSolutions);
        solveIrreducible(work, factors[index], context);
        const Sentence sentence(Message("solve-case", "Solve %1."), {cases[index]});
        if (factors[index].degree(context.unknown) == 1) {
            cases[index] = work.line();
            if (work.steps().size() > 1) {
                linear.push_back(remark(sentence, work.line(), work.steps()));
            }
            continue;
        }
        derivation.write(eachLinear, joined(Kind::Alternatives, cases), std::exchange(linear, {}));
        cases[index] = work.line();
        if (!derivation.write(sentence, joined(Kind::Alternatives, cases), work.steps())) {
            derivation.add(work.steps());
        }
    }
    derivation.write(eachLinear, joined(Kind::Alternatives, cases), linear);
}

} // namespace

void toStandardForm(Derivation& derivation, const Context& context) {
    Chain line(derivation.line());
    const auto writeLeft = [&](const Sentence& sentence, const Expression& left, const Derivation& work) {
        line.members = {left, Expression()};
        derivation.writeSummary(sentence, line.whole(), work);
    };
    Expressions terms = {line.members[0]};
    for (const Expression& term : partsIf(Kind::Sum, line.members[1])) {
        terms.push_back(isNumber(term.root(), "0") ? term : negated(term));
    }
    Expression moved = sumOf(terms);
    if (!hasRadicals(moved.root()) && !isFractional(moved) && !isNumber(line.members[1].root(), "0") &&
        isCollected(moved)) {
        moved = shown(polynomialOf(moved));
    }
    writeLeft(Message("move-left", "Move every term to the left side, changing its sign."), moved, Derivation({}));
    const Expression left = line.members[0];
    if (!is(left, Kind::Sum) || !evaluationOf(left, *context.problem.domain).divisors.empty()) {
        return;
    }
    const Polynomial value = context.valueOf(left).numerator();
    Derivation work(left);
    hasRadicals(left.root()) ? simplify(work, *context.problem.domain) : simplify(work);
    writeLeft(Message("simplify-left", "Simplify the left side."), shown(value, *context.problem.domain), work);
    if (value.mentions(context.unknown) && !hasGenerators(value)) {
        const Rational content =
            abs(value.content()) * value.coefficientsIn(context.unknown).front().second.content().sign();
        Context exact = context;
        exact.usesDecimals = false;
        const Sentence sentence = divisionBy(content, line, exact);
        line.relations[0] = content < 0 ? reversed(line.relations[0]) : line.relations[0];
        writeLeft(sentence, shown(value / content), Derivation({}));
    }
}

void solvePolynomialEquation(Derivation& derivation, const Context& context) {
    if (solveByTakingRoots(derivation, context)) {
        return;
    }
    toStandardForm(derivation, context);
    const Polynomial value = polynomialOf(derivation.line());
    if (value.degree(context.unknown) <= 1) {
        solveLinear(derivation, context);
        return;
    }
    if (isIrreducible(value)) {
        const Derivation work = simplified(part(derivation.line(), 0));
        derivation.writeSummary(Message("simplify-left", "Simplify the left side."), equalsZero(work.line()), work);
        solveIrreducible(derivation, value, context);
        return;
    }
    factorLeftSide(derivation);
    std::vector<Polynomial> factors;
    for (const Expression& each : partsIf(Kind::Product, withoutMinus(part(derivation.line(), 0)))) {
        for (const auto& [base, exponent] : factor(polynomialOf(each)).factors) {
            if (base.mentions(context.unknown) && std::ranges::count(factors, base) == 0) {
                factors.push_back(base);
            }
        }
    }
    solveFactors(derivation, factors, context);
}

void factorLeftSide(Derivation& derivation) {
    const Expression left = part(derivation.line(), 0);
    if (const Derivation work = factored(left);
        !isReordering(partsIf(Kind::Product, withoutMinus(left)), partsIf(Kind::Product, withoutMinus(work.line())))) {
        derivation.writeSummary(Message("factor-left", "Factor the left side."),
                                relation(derivation.line().root().kind(), work.line(), Expression()), work);
    }
}

void solveInField(Derivation& derivation, const Context& context) {
    Domain& domain = *context.problem.domain;
    const Evaluation evaluation = evaluationOf(derivation.line(), domain);
    const Polynomial& zero = evaluation.value.numerator();
    if (zero.degree(context.unknown) > 2 || unknownsOf(zero).size() > 1) {
        derivation.add(solvedByAlgorithm());
        return;
    }
    const Expression standard = equalsZero(shown(zero, domain));
    evaluation.divisors.empty()
        ? derivation.write(Message("move-and-simplify", "Move every term to the left, and simplify."), standard)
        : derivation.deduce(Message("clear-and-move", "Clear the denominators, and move every term to the left."),
                            standard);
    if (zero.degree(context.unknown) < 2 || !hasGenerators(zero)) {
        solveLine(derivation, context);
        return;
    }
    const auto [a, b, c] = quadraticOf(zero, context.unknown);
    const auto text = [&domain](const Polynomial& each) { return shown(each, domain); };
    const Expression start =
        differenceOf(powerOf(text(b), 2), joined(Kind::Times, {numberExpression("4"), text(a), text(c)}));
    Derivation work(start);
    simplify(work, domain);
    derivation.add(identity(discriminantSentence(text(a), text(b), text(c), context.x), chain({start, work.line()}),
                            work.steps()));
    derivation.write(quadraticFormulaSentence(context.x),
                     quadraticFormula(context.x, text(-b), work.line(), text(2 * a)));
}

} // namespace polycalc::steps
