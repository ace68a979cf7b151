#include "core/steps/methods/dividing.h"

#include "core/steps/methods.h"
#include "core/steps/methods/figures.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

bool hasTermDivisibleBy(const Polynomial& polynomial, const Polynomial& monomial) {
    return std::ranges::any_of(collectedTermsOf(polynomial), [&monomial](const Term& each) {
        return RationalFunction(each.monomial, monomial).isPolynomial();
    });
}

Steps termByTerm(const Polynomial& dividend, const Polynomial& divisor) {
    const Expressions fractions = mapped(
        termsOf(dividend), [&divisor](const Polynomial& term) { return quotientOf(shown(term), shown(divisor)); });
    const Expressions results = mapped(
        termsOf(dividend), [&divisor](const Polynomial& term) { return shown(RationalFunction(term, divisor)); });
    Derivation derivation(Expression(Kind::Quotient, {shown(dividend), shown(divisor)}));
    derivation.write({Message("divide-terms", "Divide each term by %1."), {shown(divisor)}},
                     joined(Kind::Sum, fractions));
    derivation.write(Message("simplify-terms", "Simplify each term."), joined(Kind::Sum, results));
    return derivation.steps();
}

} // namespace

Steps roundsOfDivision(const Polynomial& dividend, const Polynomial& divisor, const std::optional<Variable>& first,
                       Domain& domain) {
    const Field& field = domain.field();
    const auto text = [&domain](const RationalFunction& value) { return shown(value, domain); };
    constexpr std::size_t maxRounds = 400;
    const Polynomial lead = leadingTermOf(divisor, first).value();
    Steps steps;
    for (Polynomial rest = dividend; hasTermDivisibleBy(rest, leadingTermOf(lead).monomial);) {
        if (steps.size() == maxRounds) {
            throw NoWorking();
        }
        const Polynomial top = leadingTermOf(rest, first).value();
        const RationalFunction term = field.fraction(top, lead);
        if (!term.isPolynomial()) {
            rest -= top;
            steps.push_back(
                remark({Message("term-to-remainder",
                                "%1 is not a multiple of %2, so it goes to the remainder. Go on with what is left."),
                        {text(top), text(lead)}},
                       text(rest)));
            continue;
        }
        const Polynomial product = field.reduced(term.numerator() * divisor);
        const Expression division = equation(Expression(Kind::Divided, {text(top), text(lead)}), text(term));
        const Expression difference =
            equation(differenceOf(text(rest), text(product)), text(field.reduced(rest - product)));
        Steps details;
        if (term.numerator() != 1) {
            details.push_back(identity({Message("multiply-back", "Multiply the divisor by %1."), {text(term)}},
                                       chain({joined(Kind::Times, {text(term), text(divisor)}), text(product)})));
        }
        steps.push_back(identity(
            {Message("division-round", "Divide the leading terms: %1. Multiply the divisor by that, and subtract."),
             {division}},
            difference, details));
        rest = field.reduced(rest - product);
    }
    return steps;
}

Expression divisionIdentity(const Expression& dividend, const Expression& divisor, const Expression& quotient,
                            const Expression& remainder) {
    const bool areBrackets = is(divisor, Kind::Sum) && is(quotient, Kind::Sum);
    const Expression product = joined(areBrackets ? Kind::Product : Kind::Times, {divisor, quotient});
    return equation(dividend, isNumber(remainder.root(), "0") ? product : joined(Kind::Sum, {product, remainder}));
}

Working explainDivide(const Problem& problem) {
    Working working;
    Domain& domain = *problem.domain;
    const Field& field = domain.field();
    const Polynomial dividend = evaluate(prepared(problem.operands[0], working.steps, domain), domain).numerator();
    const Polynomial divisor = evaluate(prepared(problem.operands[1], working.steps, domain), domain).numerator();
    if (isScalar(divisor) && hasGenerators(divisor)) {
        Derivation derivation(Expression(Kind::Quotient, {shown(dividend, domain), shown(divisor, domain)}));
        derivation.add(working.steps);
        simplify(derivation, domain);
        return {derivation.steps()};
    }
    if (const Rational prime = field.characteristic(); !prime.isZero()) {
        const Polynomial leading = leadingTermOf(divisor, problem.variable).coefficient;
        working.steps.push_back(
            leading == 1
                ? remark(
                      {Message("all-modulo", "Every number is replaced by its remainder modulo %1."), {shown(prime)}})
                : identity({Message("inverse-modulo", "Modulo %1, dividing by %2 is multiplying by its inverse, %3."),
                            {shown(prime), shown(leading), shown(field.inverse(leading))}},
                           equation(joined(Kind::Times, {shown(leading), shown(field.inverse(leading))}),
                                    numberExpression("1"))));
    }
    const Expression& quotient = problem.results.at(0);
    const Expression& remainder = problem.results.at(1);
    const bool isExact = isNumber(remainder.root(), "0");
    const std::size_t stepsBefore = working.steps.size();
    const bool isByOneTerm = divisor.termCount() == 1 && field.isRational();
    if (divisor != 1 && !dividend.isZero()) {
        std::ranges::copy(isByOneTerm ? termByTerm(dividend, divisor)
                                      : roundsOfDivision(dividend, divisor, problem.variable, domain),
                          std::back_inserter(working.steps));
    }
    Sentence conclusion(
        Message("division-done",
                "%3 does not divide any term that is left, so the quotient is %1 and the remainder is %2."),
        {quotient, remainder, shown(leadingTermOf(divisor, problem.variable).value(), domain)});
    if (isByOneTerm && !isExact) {
        conclusion = {Message("fraction-is-remainder",
                              "%3 does not divide %2, so that is the remainder, and the quotient is %1."),
                      {quotient, remainder, shown(divisor)}};
    } else if (isExact) {
        conclusion = {Message("exact-division", "Nothing is left over, so the quotient is %1 and the remainder is 0."),
                      {quotient}};
    } else if (unknownsOf(dividend * divisor).size() == 1) {
        conclusion = {
            Message("degree-too-low",
                    "What is left has a lower degree than the divisor, so the quotient is %1 and the remainder is %2."),
            {quotient, remainder}};
    }
    working.steps.push_back(
        identity(conclusion, divisionIdentity(shown(dividend, domain), shown(divisor, domain), quotient, remainder)));
    if (!hasGenerators(dividend) && !hasGenerators(divisor)) {
        addLongDivision(dividend, divisor, field, stepsBefore, working);
    }
    if (field.isRational() && !isByOneTerm) {
        addSyntheticDivision(dividend, divisor, working);
    }
    return working;
}

} // namespace polycalc::steps
