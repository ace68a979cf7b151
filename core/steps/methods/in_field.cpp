// Workings for coefficients with roots or i, or modulo a prime.

#include "core/algebra/quadratic.h"
#include "core/evaluation/exact_roots.h"
#include "core/presentation/closed_forms.h"
#include "core/steps/methods.h"
#include "core/steps/methods/dividing.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/quadratics.h"
#include "core/steps/methods/simplifying.h"
#include "core/steps/solving/context.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps {
namespace {

RationalFunction preparedValue(const Problem& problem, std::size_t operand, Steps& steps) {
    return evaluate(prepared(problem.operands[operand], steps, *problem.domain), *problem.domain);
}

/// One line for each term of P under a Derivative or an Integral.
Steps termByTerm(const RationalFunction& sum, Kind kind, const Problem& problem) {
    Domain& domain = *problem.domain;
    Steps steps;
    for (const auto& [coefficient, monomial] : collectedTermsOf(sum.numerator())) {
        const RationalFunction power(monomial, sum.denominator());
        const Expression term(kind, {shown(power * coefficient, domain), expressionOf(problem.unknown())});
        const RationalFunction ofPower =
            kind == Kind::Derivative ? power.derivative(problem.unknown()) : antiderivativeOf(power, problem.unknown());
        const Expression product = joined(Kind::Times, {shown(coefficient, domain), shown(ofPower)});
        const Expression value = shown(evaluate(term, domain), domain);
        steps.push_back(identity(Message("keep-coefficient", "Keep the coefficient, and use the power rule."),
                                 chain({term, coefficient == 1 || ofPower.isConstant() ? value : product, value})));
    }
    return steps;
}

/// Modulo a small prime, every value can be tried.
void addTableOfValues(const Polynomial& polynomial, Domain& domain, Steps& steps) {
    constexpr Exponent fewValues = 13;
    const Rational prime = domain.field().characteristic();
    if (prime > fewValues || polynomial.variables().size() != 1) {
        return;
    }
    Expressions values;
    for (Exponent x = 0; x < prime; ++x) {
        const RationalFunction value =
            domain.field().substitute(polynomial, {{polynomial.variables().front(), Polynomial(x)}});
        values.push_back(equation(applied("P", shown(Rational(x))), shown(value)));
    }
    steps.push_back(remark({Message("try-residues", "Modulo %1 there are only %1 values. Try each in %2."),
                            {shown(prime), shown(polynomial)}},
                           joined(Kind::Series, values)));
}

void addRootsOf(const Polynomial& irreducible, const NumberField& field, Steps& steps) {
    constexpr int digits = 6;
    const std::vector<Variable> unknowns = unknownsOf(irreducible);
    if (unknowns.size() == 1 && irreducible.degree(unknowns.front()) > 1) {
        const Expression x = expressionOf(unknowns.front());
        const Expressions roots = mapped(shownRootsOf(irreducible, field, digits), [&x](const ShownRoot& each) {
            return each.exact ? equation(x, *each.exact)
                              : Expression(Kind::Approximation, {x, decimalExpressionOf(each.root)});
        });
        steps.push_back(
            remark({Message("roots-of-factor", "Find the roots of %1."), {shown(irreducible, Radicals(field))}},
                   joined(Kind::Alternatives, roots)));
    }
}

} // namespace

Working explainGcdInField(const Problem& problem) {
    Domain& domain = *problem.domain;
    Steps steps;
    Polynomial previous = preparedValue(problem, 0, steps).numerator();
    Polynomial current = preparedValue(problem, 1, steps).numerator();
    if (unknownsOf(previous * current).size() != 1 || problem.operands.size() > 2) {
        return {{remark(noMethod())}};
    }
    if (degreeOf(previous) < degreeOf(current)) {
        std::swap(previous, current);
    }
    while (!current.isZero()) {
        const auto [quotient, remainder] = domain.field().divide(previous, current, {});
        steps.push_back(identity(
            {Message("euclid-in-field", "Divide %1 by %2. The remainder has the same divisors in common with %2."),
             {shown(previous, domain), shown(current, domain)}},
            divisionIdentity(shown(previous, domain), shown(current, domain), shown(quotient, domain),
                             shown(remainder, domain)),
            roundsOfDivision(previous, current, {}, domain)));
        previous = std::exchange(current, remainder);
    }
    steps.push_back(
        remark({Message("last-divisor",
                        "The last divisor, %1, is the greatest common one. A number in front of it does not count."),
                {shown(previous, domain)}},
               problem.result()));
    return {steps};
}

Working explainDeriveInField(const Problem& problem) {
    Steps steps;
    const RationalFunction p = preparedValue(problem, 0, steps);
    if (p.denominator().termCount() > 1) {
        return {{remark(noMethod())}};
    }
    const Expression whole(Kind::Derivative, {shown(p, *problem.domain), expressionOf(problem.unknown())});
    steps.push_back(identity(Message("derive-each-term", "Differentiate term by term."),
                             equation(whole, problem.result()), termByTerm(p, Kind::Derivative, problem)));
    return {steps};
}

Working explainIntegrateInField(const Problem& problem) {
    Domain& domain = *problem.domain;
    Steps steps;
    const RationalFunction p = preparedValue(problem, 0, steps);
    if (p.denominator().termCount() > 1) {
        return {{remark(noMethod())}};
    }
    const Expression whole(Kind::Integral, {shown(p, domain), expressionOf(problem.unknown())});
    const Expression antiderivative = shown(evaluate(whole, domain), domain);
    const Expression constant =
        problem.bounds ? Expression() : expressionOf(unusedVariable("C", variablesOf(whole.root())));
    Derivation integration(whole, Claim::SameDerivative);
    integration.write(Message("integrate-each-term", "Integrate term by term."), sumOf({antiderivative, constant}),
                      termByTerm(p, Kind::Integral, problem));
    steps.push_back(integration.steps().front());
    if (problem.bounds) {
        const auto at = [&](const Expression& bound) {
            return substituted(antiderivative, {{problem.unknown(), bound}});
        };
        Derivation work(differenceOf(at(problem.bounds->second), at(problem.bounds->first)));
        const Expression start = work.line();
        simplify(work, domain);
        steps.push_back(
            identity(Message("upper-less-lower", "Put in the upper bound, and subtract the value at the lower one."),
                     chain({start, problem.result()}), work.steps()));
    }
    return {steps};
}

Working explainFactorInField(const Problem& problem) {
    Domain& domain = *problem.domain;
    Steps steps;
    const RationalFunction p = preparedValue(problem, 0, steps);
    const bool isInOneUnknown = p.isPolynomial() && unknownsOf(p.numerator()).size() == 1;
    Sentence sentence =
        Message("factors-by-algorithm", "PolyCalc finds the factors by an algorithm. Multiply them out to check.");
    Expression line = shown(p, domain);
    if (const auto* field = dynamic_cast<const NumberField*>(&domain.field()); field == nullptr) {
        addTableOfValues(isInOneUnknown ? p.numerator() : 0, domain, steps);
    } else if (isInOneUnknown) {
        const bool isRational = !hasGenerators(p.numerator());
        if (const Derivation work = isRational ? factored(line) : Derivation(line); !isSame(work.line(), line)) {
            steps.push_back(identity(Message("factor-rationally", "First factor with rational numbers."),
                                     chain({line, work.line()}), work.steps()));
            line = work.line();
        }
        for (const PolynomialPower& each : isRational ? rationalField().factor(p.numerator()).factors
                                                      : std::vector<PolynomialPower>{{p.numerator(), 1}}) {
            addRootsOf(each.base, *field, steps);
        }
        const Expression r = expressionOf(unusedVariable("rs", unknownsOf(p.numerator())));
        sentence = {
            problem.isOverReals
                ? Message("real-root-factors",
                          "A real root %1 gives the factor %2. Two conjugate roots together give a quadratic factor.")
                : Message("root-factors", "Each root %1 among the chosen numbers gives the factor %2."),
            {r, differenceOf(expressionOf(unknownsOf(p.numerator()).front()), r)}};
    }
    steps.push_back(is(problem.result(), Kind::Approximation) ? remark(sentence, problem.result())
                                                              : identity(sentence, chain({line, problem.result()})));
    return {steps};
}

Working explainRootsModulo(const Problem& problem) {
    Steps steps;
    addTableOfValues(preparedValue(problem, 0, steps).numerator(), *problem.domain, steps);
    if (steps.empty()) {
        return {{remark(noMethod())}};
    }
    steps.push_back(conclusionOf(problem.solution, Message("the-roots", "So these are the roots."), false));
    return {steps};
}

} // namespace polycalc::steps
