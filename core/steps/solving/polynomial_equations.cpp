#include "core/algebra/factor.h"
#include "core/algebra/fields/generators.h"
#include "core/steps/methods/factor_patterns.h"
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
        derivation.add(remark({Message("numeric-roots", "No school method solves %1. PolyCalc finds its solutions as "
                                                        "decimals, and proves that every digit is right."),
                               {equalsZero(shown(polynomial))}}));
    }
}

void solveFactors(Derivation& derivation, const std::vector<Polynomial>& factors, const Context& context) {
    Expressions cases = mapped(factors, [](const Polynomial& each) { return equalsZero(shown(each)); });
    derivation.write(factors.size() == 1 && polynomialOf(derivation.line()).degree() > factors.front().degree()
                         ? Message("zero-power", "A power is 0 only if its base is 0.")
                         : Message("zero-product", "A product is 0 only if one of its factors is 0."),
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
        if (context.problem.isOverReals && factors[index].degree() == 2 && factors[index].variables().size() == 1 &&
            Solved(cases[index], context.problem).solution().isEmpty()) {
            derivation.add(
                remark({Message("no-real-zero", "%1 has no real solution."), {cases[index]}}, {}, work.steps()));
            continue;
        }
        cases[index] = work.line();
        if (!derivation.write(sentence, joined(Kind::Alternatives, cases), work.steps())) {
            derivation.add(work.steps());
        }
    }
    derivation.write(eachLinear, joined(Kind::Alternatives, cases), linear);
}

/// By factoring, and then each factor in its own way.
void solveByFactoring(Derivation& derivation, const Context& context) {
    toStandardForm(derivation, context);
    const Polynomial value = polynomialOf(derivation.line());
    if (value.degree(context.unknown) <= 1) {
        solveLinear(derivation, context);
        return;
    }
    if (isIrreducible(value)) {
        simplifySides(derivation, context);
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

/// Such as x² − 6x + 9 = 12.
bool hasSquareOnLeft(const Expression& line, const Context& context) {
    const Polynomial left = polynomialOf(part(line, 0));
    return left.termCount() == 3 && !context.isIn(part(line, 1)) && !isNumber(line.root()[1], "0") &&
           exactRootOf(left, 2);
}

/// The one that the way the equation is written points to comes first.
std::vector<Approach> approachesToPolynomial(const Expression& line, const Context& context) {
    const Polynomial value = polynomialOf(line);
    const bool hasZero = isNumber(line.root()[1], "0");
    const std::optional<Expression> power = lonePowerIn(line, context);
    if (value.variables() != std::vector{context.unknown} || value.degree() < 2) {
        return {power ? Approach::SquareRoots : Approach::Factoring};
    }
    if (value.termCount() == 1) {
        return {Approach::Factoring};
    }
    const bool factors = !isIrreducible(value);
    const auto [a, b, c] = value.degree() == 2 ? quadraticOf(value, context.unknown) : Quadratic{0, 1, 0};
    const bool takesRoots = power || b.isZero() || (!a.isZero() && hasSquareOnLeft(line, context));
    const bool startsSquare =
        !factors && !takesRoots && a == 1 && (b / 2).content().isInteger() && !hasZero && !context.isIn(part(line, 1));
    const bool isSetUpForRoots = power
                                     ? !hasZero || (contains(power->root(), Kind::Sum) && is(part(line, 0), Kind::Sum))
                                     : !a.isZero() && hasSquareOnLeft(line, context);
    const bool prefersFactors = factors && !isSetUpForRoots;
    std::vector<Approach> approaches;
    for (const auto& [approach, applies] : std::initializer_list<std::pair<Approach, bool>>{
             {Approach::Substitution, substitutionInTrinomial(line).has_value()},
             {Approach::Factoring, prefersFactors},
             {Approach::SquareRoots, takesRoots},
             {Approach::Factoring, factors || (a.isZero() && !takesRoots)},
             {Approach::CompleteSquare, startsSquare},
             {Approach::Formula, !a.isZero()},
             {Approach::CompleteSquare, !a.isZero() && !takesRoots}}) {
        if (applies && std::ranges::count(approaches, approach) == 0) {
            approaches.push_back(approach);
        }
    }
    return approaches;
}

} // namespace

void solvePolynomialEquation(Derivation& derivation, const Context& context) {
    const Expression typed = derivation.line();
    const bool isSetUpForFactors = isNumber(typed.root()[1], "0") && hasBegunFactoring(part(typed, 0));
    if (!isSetUpForFactors && !lonePowerIn(typed, context) && !substitutionInTrinomial(typed)) {
        if (contains(typed.root(), Kind::Quotient) && !hasSquareOnLeft(typed, context)) {
            clearDenominators(derivation, context);
        }
        simplifySides(derivation, context);
    }
    const Expression line = derivation.line();
    const Approach approach = context.problem.choice->among(approachesToPolynomial(line, context));
    if (const auto substitution = substitutionInTrinomial(line); substitution && approach == Approach::Substitution) {
        solveBySubstitution(derivation, *substitution, context);
    } else if (approach == Approach::CompleteSquare) {
        solveByCompletingTheSquare(derivation, context);
    } else if (approach == Approach::Factoring) {
        solveByFactoring(derivation, context);
    } else if (approach == Approach::SquareRoots && solveByTakingRoots(derivation, context)) {
        return;
    } else if (approach == Approach::SquareRoots && hasSquareOnLeft(line, context)) {
        const Polynomial base = exactRootOf(polynomialOf(part(line, 0)), 2).value_or(0);
        derivation.write(Message("left-is-square", "The left side is a perfect square."),
                         equation(shownPower(base, 2), part(line, 1)));
        solveByTakingRoots(derivation, context);
    } else {
        simplifySides(derivation, context);
        toStandardForm(derivation, context);
        if (approach == Approach::Formula || !solveByTakingRoots(derivation, context)) {
            solveQuadratic(derivation, polynomialOf(derivation.line()), context.unknown, context.problem.isOverReals);
        }
    }
}

void solveBySubstitution(Derivation& derivation, const Substitution& substitution, const Context& context) {
    Problem inLetter = context.problem;
    inLetter.unknowns = {substitution.letter};
    const Context inner(inLetter, substitution.letter);
    derivation.let(substitution.letter, substitution.meaning);
    derivation.write({Message("write-with-letter", "Write it with %1."), {inner.x}}, substitution.form);
    Derivation work(substitution.form, Claim::SameSolutions);
    solveLine(work, inner);
    derivation.embed(work);
    if (const auto answer = exactAnswerOf(Solved(substitution.form, inLetter).solution())) {
        derivation.write({Message("substitute-back", "Put %1 back in place of %2."), {substitution.meaning, inner.x}},
                         substitution.undone(looksAlike(*answer, work.line()) ? work.line() : *answer));
        solveLine(derivation, context);
    }
}

void factorLeftSide(Derivation& derivation) {
    const Expression left = part(derivation.line(), 0);
    if (const Derivation work = factored(left);
        !isReordering(partsIf(Kind::Product, withoutMinus(left)), partsIf(Kind::Product, withoutMinus(work.line())))) {
        derivation.embed(work, [kind = derivation.line().root().kind()](const Expression& form) {
            return relation(kind, form, Expression());
        });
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
