#include "core/steps/methods.h"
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
    std::vector<PowerTerm> terms;
    for (const Polynomial& term : value.isZero() ? std::vector{Polynomial()} : termsOf(value.numerator())) {
        const Polynomial constant = term.evaluate({{variable, 1}});
        terms.push_back({constant.leadingCoefficient() < 0, withoutMinus(shown({constant, value.denominator()})),
                         term.degree(variable)});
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

Expression derivativeSign(const Expression& inside, const Variable& variable) {
    return {Kind::Derivative, {inside, expressionOf(variable)}};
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

/// The sum, constant and power rules, which differ between the two kinds only in the last.
void termByTerm(Derivation& derivation, Kind kind, const RationalFunction& value, const Variable& variable) {
    const Expression x = expressionOf(variable);
    const bool derives = kind == Kind::Derivative;
    const auto of = [&](const Expression& inner) { return Expression(kind, {inner, x}); };
    const auto power = [&x](Exponent exponent) { return exponent == 0 ? numberExpression("1") : powerOf(x, exponent); };
    const auto byPowerRule = [&](Exponent exponent) {
        return derives ? productOf({shown(exponent), power(exponent - 1)})
                       : quotientOf(power(exponent + 1), shown(exponent + 1));
    };
    const std::vector<PowerTerm> terms = powerTermsOf(value, variable);
    if (terms.size() > 1) {
        derivation.write(
            derives ? Message("sum-rule", "Differentiate term by term (the sum rule).")
                    : Message("integral-sum-rule", "Integrate term by term (the sum rule)."),
            sumOver(terms, [&](const PowerTerm& term) { return of(productOf({term.constant, power(term.power)})); }));
    }
    derivation.write(Message("constant-factor-rule", "Constant factors stay in front."),
                     sumOver(terms, [&](const PowerTerm& term) {
                         return term.power == 0 ? of(term.constant) : constantTimes(term, of(power(term.power)));
                     }));
    derivation.write(powerRuleFor(kind, terms, variable), sumOver(terms, [&](const PowerTerm& term) {
                         if (term.power == 0) {
                             return derives ? Expression() : productOf({term.constant, x});
                         }
                         return derives && term.power == 1 ? term.constant
                                                           : constantTimes(term, byPowerRule(term.power));
                     }));
    derivation.write(Message("simplify-terms", "Simplify each term."), shown(evaluate(derivation.line())));
}

/// Brings the inside of the last line's derivative or integral to its normal form.
RationalFunction simplifyInside(Derivation& derivation) {
    const Expression line = derivation.line();
    const Derivation work = simplified(part(line, 0));
    if (!isCollected(part(line, 0))) {
        derivation.write(Message("simplify-first", "Simplify first."),
                         Expression(line.root().kind(), {work.line(), part(line, 1)}), work.steps());
    }
    return evaluate(work.line());
}

Step derivativeOf(const Polynomial& polynomial, const Variable& variable, const Message& sentence) {
    const Expression start = derivativeSign(shown(polynomial), variable);
    Derivation work(start);
    termByTerm(work, Kind::Derivative, polynomial, variable);
    return identity(sentence, equation(start, work.line()), work.steps());
}

void quotientRule(Derivation& derivation, const RationalFunction& value, const Variable& variable) {
    const Rational scale = value.numerator().content().denominator();
    const Polynomial u = scale * value.numerator();
    const Polynomial v = scale * value.denominator();
    const auto withDerivatives = [&](const auto& derivative) {
        return differenceOf(joined(Kind::Times, {derivative(u), shown(v)}),
                            joined(Kind::Times, {shown(u), derivative(v)}));
    };
    const auto overSquare = [&v](const Expression& numerator) {
        return Expression(Kind::Quotient, {numerator, shownPower(v, 2)});
    };
    derivation.write(
        Message("quotient-rule", "Use the quotient rule: the derivative of the top times the bottom, less the "
                                 "top times the derivative of the bottom, all over the bottom squared."),
        overSquare(withDerivatives([&](const Polynomial& each) { return derivativeSign(shown(each), variable); })));
    const Expression numerator =
        withDerivatives([&](const Polynomial& each) { return shown(each.derivative(variable)); });
    derivation.write(Message("both-derivatives", "Work out the two derivatives."), overSquare(numerator),
                     {derivativeOf(u, variable, Message("derivative-of-top", "The top:")),
                      derivativeOf(v, variable, Message("derivative-of-bottom", "The bottom:"))});
    const Derivation work = simplified(numerator);
    derivation.write(Message("simplify-numerator", "Simplify the numerator."), overSquare(work.line()), work.steps());
    simplify(derivation);
}

bool chainRule(Derivation& derivation, const Variable& variable) {
    const Expression inside = part(derivation.line(), 0);
    if (!is(inside, Kind::Power) || !is(part(inside, 0), Kind::Sum) || !isCollected(part(inside, 0)) ||
        numberOf(part(inside, 1)) < 3) {
        return false;
    }
    const Expression base = part(inside, 0);
    const Exponent exponent = numberOf(part(inside, 1)).toInteger().value_or(1);
    const Expression outer = productOf({shown(exponent), powerOf(base, exponent - 1)});
    derivation.write(
        Message("chain-rule",
                "Use the chain rule: the power rule for the bracket, times the derivative of what is inside."),
        joined(Kind::Times, {outer, derivativeSign(base, variable)}));
    derivation.write(Message("inner-derivative", "Differentiate the inside."),
                     productOf({outer, shown(polynomialOf(base).derivative(variable))}));
    const Derivation work = simplified(derivation.line());
    derivation.write(Message("multiply-out-result", "Multiply out."), work.line(), work.steps());
    return true;
}

Step valueAt(const Expression& antiderivative, const Variable& variable, const Expression& bound,
             const Message& sentence) {
    const Expression filled = substituted(antiderivative, {{variable, bound}});
    const Derivation work = simplified(filled);
    return identity({sentence, {bound}}, chain({applied("F", bound), filled, work.line()}),
                    work.steps().size() > 1 ? work.steps() : Steps());
}

} // namespace

Working explainDerive(const Problem& problem) {
    const Variable variable = problem.unknown();
    Derivation derivation(derivativeSign(problem.operand(0), variable));
    derivation.add(valuesLeftOut(problem.operands));
    if (!chainRule(derivation, variable)) {
        const RationalFunction value = simplifyInside(derivation);
        value.denominator().mentions(variable) ? quotientRule(derivation, value, variable)
                                               : termByTerm(derivation, Kind::Derivative, value, variable);
    }
    derivation.finish(Message("chosen-order", "Write the terms in the chosen order."), problem.result());
    return {derivation.steps()};
}

Working explainIntegrate(const Problem& problem) {
    const Variable variable = problem.unknown();
    const Expression start(Kind::Integral, {problem.operand(0), expressionOf(variable)});
    Derivation derivation(start);
    termByTerm(derivation, Kind::Integral, simplifyInside(derivation), variable);
    if (!problem.bounds) {
        derivation.finish(Message("chosen-order", "Write the terms in the chosen order."), problem.result());
        derivation.add(remark(
            Message("plus-constant", "Any constant may be added to this, since the derivative of a constant is 0."),
            problem.result()));
        return {derivation.steps()};
    }
    const auto& [from, to] = *problem.bounds;
    const Expression antiderivative = derivation.line();
    const auto at = [&](const Expression& bound) {
        return shown(evaluate(substituted(antiderivative, {{variable, bound}})));
    };
    return {{identity(Message("find-antiderivative", "Find an antiderivative."),
                      chain({applied("F", expressionOf(variable)), start, antiderivative}), derivation.steps()),
             valueAt(antiderivative, variable, to, Message("upper-bound", "Put in the upper bound, %1.")),
             valueAt(antiderivative, variable, from, Message("lower-bound", "Put in the lower bound, %1.")),
             identity(Message("subtract-bounds", "The integral is the difference of the two."),
                      chain({joined(Kind::Sum, {applied("F", to), negated(applied("F", from))}),
                             differenceOf(at(to), at(from)), problem.result()}))}};
}

} // namespace polycalc::steps
