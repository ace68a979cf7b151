#include "core/steps/methods/dividing.h"

#include "core/steps/methods.h"
#include "core/steps/methods/figures.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

Polynomial leadingTermOf(const Polynomial& polynomial, const std::optional<Variable>& first) {
    if (!first) {
        return polynomial.leadingTerm();
    }
    return std::ranges::max(termsOf(polynomial), {}, [&](const Polynomial& term) {
        std::vector<Exponent> key = {term.degree(*first)};
        for (const Variable& variable : polynomial.variables()) {
            key.push_back(term.degree(variable));
        }
        return key;
    });
}

bool hasTermDivisibleBy(const Polynomial& polynomial, const Polynomial& term) {
    return std::ranges::any_of(termsOf(polynomial),
                               [&term](const Polynomial& each) { return RationalFunction(each, term).isPolynomial(); });
}

Steps termByTerm(const Polynomial& dividend, const Polynomial& divisor) {
    const Expressions fractions = mapped(
        termsOf(dividend), [&divisor](const Polynomial& term) { return quotientOf(shown(term), shown(divisor)); });
    return {identity({Message("divide-terms", "Divide each term by %1."), {shown(divisor)}},
                     chain({Expression(Kind::Quotient, {shown(dividend), shown(divisor)}), joined(Kind::Sum, fractions),
                            shown(RationalFunction(dividend, divisor))}))};
}

} // namespace

Steps roundsOfDivision(const Polynomial& dividend, const Polynomial& divisor, const std::optional<Variable>& first) {
    constexpr std::size_t maxRounds = 400;
    const Polynomial lead = leadingTermOf(divisor, first);
    Steps steps;
    for (Polynomial rest = dividend; hasTermDivisibleBy(rest, lead);) {
        if (steps.size() == maxRounds) {
            throw NoWorking();
        }
        const Polynomial top = leadingTermOf(rest, first);
        const RationalFunction term(top, lead);
        if (!term.isPolynomial()) {
            rest -= top;
            steps.push_back(
                remark({Message("term-to-remainder",
                                "%1 is no multiple of %2, so it goes to the remainder. Go on with what is left."),
                        {shown(top), shown(lead)}},
                       shown(rest)));
            continue;
        }
        const Polynomial product = term.numerator() * divisor;
        const Expression division = equation(Expression(Kind::Divided, {shown(top), shown(lead)}), shown(term));
        const Expression difference = equation(differenceOf(shown(rest), shown(product)), shown(rest - product));
        Steps details;
        if (term.numerator() != 1) {
            details.push_back(identity({Message("multiply-back", "Multiply the divisor by %1."), {shown(term)}},
                                       chain({joined(Kind::Times, {shown(term), shown(divisor)}), shown(product)})));
        }
        steps.push_back(identity(
            {Message("division-round", "Divide the leading terms: %1. Multiply the divisor by that, and subtract."),
             {division}},
            difference, details));
        rest -= product;
    }
    return steps;
}

Expression divisionIdentity(const Polynomial& dividend, const Polynomial& divisor, const Expression& quotient,
                            const Expression& remainder) {
    const bool areBrackets = divisor.termCount() > 1 && is(quotient, Kind::Sum);
    const Expression product = joined(areBrackets ? Kind::Product : Kind::Times, {shown(divisor), quotient});
    return equation(shown(dividend),
                    isNumber(remainder.root(), "0") ? product : joined(Kind::Sum, {product, remainder}));
}

Working explainDivide(const Problem& problem) {
    Working working;
    const Polynomial dividend = polynomialOf(prepared(problem.operands[0], working.steps));
    const Polynomial divisor = polynomialOf(prepared(problem.operands[1], working.steps));
    const Expression& quotient = problem.results.at(0);
    const Expression& remainder = problem.results.at(1);
    const bool isExact = isNumber(remainder.root(), "0");
    if (divisor != 1 && !dividend.isZero()) {
        std::ranges::copy(divisor.termCount() == 1 && isExact ? termByTerm(dividend, divisor)
                                                              : roundsOfDivision(dividend, divisor, problem.variable),
                          std::back_inserter(working.steps));
    }
    Sentence conclusion(
        Message("division-done", "%3 goes into no term that is left, so the quotient is %1 and the remainder is %2."),
        {quotient, remainder, shown(leadingTermOf(divisor, problem.variable))});
    if (isExact) {
        conclusion = {Message("exact-division", "Nothing is left, so the quotient is %1 and the remainder is 0."),
                      {quotient}};
    } else if ((dividend * divisor).variables().size() == 1) {
        conclusion = {
            Message("degree-too-low",
                    "What is left has a lower degree than the divisor, so the quotient is %1 and the remainder is %2."),
            {quotient, remainder}};
    }
    working.steps.push_back(identity(conclusion, divisionIdentity(dividend, divisor, quotient, remainder)));
    addLongDivision(dividend, divisor, working);
    addSyntheticDivision(dividend, divisor, working);
    return working;
}

} // namespace polycalc::steps
