#include "core/steps/methods.h"
#include "core/steps/methods/quadratics.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>

/// Operations that rearrange a polynomial or read something off it, and those that school has no method for.
namespace polycalc::steps {
namespace {

Working afterSimplifying(const Problem& problem, const Sentence& sentence) {
    Steps steps;
    const Expression form = prepared(problem.operands[0], steps);
    steps.push_back(identity(sentence, chain({form, problem.result()})));
    return {steps};
}

} // namespace

Working explainCollect(const Problem& problem) {
    return afterSimplifying(
        problem,
        {Message("collect-powers", "Group the terms by their power of %1, and take that power out of each group."),
         {expressionOf(problem.unknown())}});
}

Working explainHorner(const Problem& problem) {
    return afterSimplifying(
        problem, {Message("nest", "Take %1 out of all terms that have it, and do the same again inside each bracket."),
                  {expressionOf(problem.unknown())}});
}

Working explainTidy(const Problem& problem) {
    return {{remark(Message("tidy-rules", "Work out the numbers, collect equal terms, join equal factors into powers, "
                                          "and sort. No bracket is multiplied out."),
                    problem.result())}};
}

Working explainParts(const Problem& problem) {
    Steps steps;
    const Expression form = prepared(problem.operands[0], steps);
    steps.push_back(remark({Message("read-off", "Read it off the standard form, %1."), {form}}, problem.result()));
    return {steps};
}

Working explainDegree(const Problem& problem) {
    const RationalFunction value = evaluate(problem.operand(0));
    if (!value.isPolynomial() || value.isZero()) {
        return explainParts(problem);
    }
    Steps steps;
    prepared(problem.operands[0], steps);
    const Polynomial& polynomial = value.numerator();
    Sentence sentence(
        Message(
            "degree-of-terms",
            "In each term, add the exponents of the letters. The degree is the largest of these sums, which %1 has."),
        {shown(polynomial.leadingTerm())});
    if (polynomial.isConstant()) {
        sentence = Message("degree-of-number", "A number has no variable, so its degree is 0.");
    } else if (problem.variable || polynomial.variables().size() == 1) {
        const Variable x = problem.variable.value_or(polynomial.variables().front());
        const auto [exponent, coefficient] = polynomial.coefficientsIn(x).front();
        const Expression power(Kind::Power, {expressionOf(x), shown(Rational(exponent))});
        sentence = {Message("degree-of-letter", "The degree is the highest exponent of %1. Here the term %2 has it."),
                    {expressionOf(x), productOf({shown(coefficient), power})}};
    }
    steps.push_back(remark(sentence, problem.result()));
    return {steps};
}

Working explainDiscriminant(const Problem& problem) {
    Steps steps;
    const Polynomial polynomial = polynomialOf(prepared(problem.operands[0], steps));
    if (polynomial.degree(problem.unknown()) == 2) {
        const Expression worked = discriminantChain(quadraticOf(polynomial, problem.unknown()));
        steps.push_back(identity({Message("quadratic-discriminant", "The discriminant of %1 is %2."),
                                  {formula("ax^2 + bx + c"), formula("b^2 - 4ac")}},
                                 chain({part(worked, 0), problem.result()})));
    } else {
        steps.push_back(remark(Message("discriminant-by-computer",
                                       "PolyCalc finds this from the resultant of P and its derivative, by a "
                                       "computer algorithm. It is 0 exactly if P has a multiple root."),
                               problem.result()));
    }
    return {steps};
}

Working explainResultant(const Problem& problem) {
    return {{remark(Message("resultant-by-computer",
                            "The resultant is the determinant of the Sylvester matrix of P and Q. "
                            "PolyCalc finds it by a computer algorithm, and checks it modulo a prime."),
                    problem.result())}};
}

} // namespace polycalc::steps
