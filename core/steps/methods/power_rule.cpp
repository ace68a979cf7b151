#include "core/steps/methods/power_rule.h"

#include "core/presentation/book_forms.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

/// A term as a constant times a power of the variable.
struct PowerTerm {
    bool isNegative;
    Expression constant;
    Exponent power;
};

std::vector<PowerTerm> powerTermsOf(const RationalFunction& value, const Variable& variable) {
    const auto [shift, below] = value.denominator().coefficientsIn(variable).front();
    std::vector<PowerTerm> terms;
    for (const Polynomial& term : value.isZero() ? std::vector{Polynomial()} : termsOf(value.numerator())) {
        const Polynomial constant = term.evaluate({{variable, 1}});
        terms.push_back(
            {constant.leadingCoefficient() < 0, withoutMinus(shown({constant, below})), term.degree(variable) - shift});
    }
    return terms;
}

template <typename SizeOf>
Expression sumOver(const std::vector<PowerTerm>& terms, SizeOf size) {
    const auto withSign = [&size](const PowerTerm& term) {
        return term.isNegative ? unary(Kind::Negative, size(term)) : size(term);
    };
    return joined(Kind::Sum, mapped(terms, withSign));
}

Expression constantTimes(const PowerTerm& term, const Expression& factor) {
    return isNumber(term.constant.root(), "1") ? factor : joined(Kind::Times, {term.constant, factor});
}

Sentence powerRuleFor(Kind kind, const std::vector<PowerTerm>& terms, const Variable& variable) {
    const Expression x = expressionOf(variable);
    const bool derives = kind == Kind::Derivative;
    const auto constants = std::ranges::count(terms, 0, &PowerTerm::power);
    if (constants == std::ssize(terms)) {
        return derives
                   ? Sentence(Message("constant-rule", "The derivative of a constant is 0."))
                   : Sentence(Message("integral-of-constant", "The integral of a constant is that constant times %1."),
                              {x});
    }
    const Expression n = expressionOf(unusedVariable("nk", {variable}));
    const Expression next = joined(Kind::Sum, {n, derives ? negated(numberExpression("1")) : numberExpression("1")});
    const Expression nextPower(Kind::Power, {x, next});
    const Expression rule = equation(Expression(kind, {Expression(Kind::Power, {x, n}), x}),
                                     derives ? productOf({n, nextPower}) : quotientOf(nextPower, next));
    if (constants == 0) {
        return {Message("power-rule", "Use the power rule: %1."), {rule}};
    }
    return derives ? Sentence(Message("power-and-constant-rule",
                                      "Use the power rule: %1. The derivative of a constant is 0."),
                              {rule})
                   : Sentence(Message("integral-power-and-constant-rule",
                                      "Use the power rule: %1. A constant is multiplied by %2."),
                              {rule, x});
}

Expression byPowerRule(const PowerTerm& term, Kind kind, const Expression& x) {
    if (kind == Kind::Integral) {
        return term.power == 0 ? productOf({term.constant, x})
                               : constantTimes(term, quotientOf(signedPower(x, term.power + 1), shown(term.power + 1)));
    }
    if (term.power == 0 || term.power == 1) {
        return term.power == 0 ? Expression() : term.constant;
    }
    return constantTimes(term, productOf({shown(term.power), signedPower(x, term.power - 1)}));
}

} // namespace

bool isSumOfPowers(const RationalFunction& value, const Variable& variable) {
    return value.denominator().coefficientsIn(variable).size() == 1;
}

void simplifyInside(Derivation& derivation) {
    const Expression line = derivation.line();
    const Expression inside = part(line, 0);
    const auto isPower = [](const Expression& term) {
        return !contains(term.root(), Kind::Sum) && countOfLetters(term) == variablesOf(term.root()).size();
    };
    if (isFractional(inside) ? std::ranges::all_of(partsIf(Kind::Sum, inside), isPower) : isCollected(inside)) {
        return;
    }
    const Derivation work = simplified(inside);
    derivation.write(Message("simplify-first", "Simplify first."),
                     Expression(line.root().kind(), {work.line(), part(line, 1)}), work.steps());
}

void applyPowerRule(Derivation& derivation, const Expression& constant) {
    const Expression line = derivation.line();
    const Kind kind = line.root().kind();
    const Expression x = part(line, 1);
    const Variable variable(x.root().text());
    const bool derives = kind == Kind::Derivative;
    const auto of = [&](const Expression& inner) { return Expression(kind, {inner, x}); };
    const auto sizeOf = [&x](const PowerTerm& term) { return productOf({term.constant, signedPower(x, term.power)}); };
    const std::vector<PowerTerm> terms = powerTermsOf(evaluate(part(line, 0)), variable);
    const bool hasNegativePower = terms.back().power < 0 || terms.front().power < 0;
    if (hasNegativePower) {
        derivation.write(
            {Message("as-powers", "Write each term as a power of %1. Dividing by a power gives a negative exponent."),
             {x}},
            of(sumOver(terms, sizeOf)));
    }
    if (terms.size() > 1) {
        derivation.write(derives ? Message("sum-rule", "Differentiate term by term (the sum rule).")
                                 : Message("integral-sum-rule", "Integrate term by term (the sum rule)."),
                         sumOver(terms, [&](const PowerTerm& term) { return of(sizeOf(term)); }));
    }
    derivation.write(
        Message("constant-factor-rule", "Constant factors stay in front."), sumOver(terms, [&](const PowerTerm& term) {
            return term.power == 0 ? of(term.constant) : constantTimes(term, of(signedPower(x, term.power)));
        }));
    const Expression worked = sumOver(terms, [&](const PowerTerm& term) { return byPowerRule(term, kind, x); });
    const auto plusConstant = [&constant](const Expression& sum) {
        return isNumber(constant.root(), "0") ? sum : sumOf({sum, constant});
    };
    derivation.write(powerRuleFor(kind, terms, variable), plusConstant(worked));
    if (const Expression simple = inTerms(evaluate(worked), {.keepsFractionsInFront = true});
        !looksAlike(worked, simple)) {
        derivation.write(hasNegativePower
                             ? Message("simplify-to-positive", "Simplify, and write it with positive exponents.")
                             : Message("simplify-terms", "Simplify each term."),
                         plusConstant(simple));
    }
}

} // namespace polycalc::steps
