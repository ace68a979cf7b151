#include "core/steps/values.h"

namespace polycalc::steps {
namespace {

/// A division by zero has no value, and stays an error. All else that fails is only beyond a working's reach.
template <typename Work>
auto orNoWorking(Work work) {
    try {
        return work();
    } catch (const Failure& failure) {
        if (failure.error().code == ErrorCode::DivisionByZero) {
            failDivisionByZero(); // the span would be of no input
        }
        throw NoWorking();
    }
}

} // namespace

RationalFunction evaluate(const Expression& expression) {
    return evaluate(expression, rationals());
}

RationalFunction evaluate(const Expression& expression, Domain& domain) {
    return evaluationOf(expression, domain).value;
}

Evaluation evaluationOf(const Expression& expression, Domain& domain) {
    return orNoWorking([&] { return evaluateWithinBudget(expression, domain); });
}

Polynomial polynomialOf(const Expression& expression) {
    const RationalFunction value = evaluate(expression);
    return value.isPolynomial() ? value.numerator() : throw NoWorking();
}

Rational numberOf(const Expression& expression) {
    const Polynomial value = polynomialOf(expression);
    return value.isConstant() ? value.content() : throw NoWorking();
}

Polynomial normOf(const Expression& expression) {
    FormalRoots domain;
    return orNoWorking([&] { return domain.norm(evaluateWithinBudget(expression, domain).value.numerator()); });
}

Polynomial definingPolynomialOf(const Expression& statement) {
    Polynomial product = 1;
    for (const Expression& alternative : partsIf(Kind::Alternatives, statement)) {
        product *= normOf(alternative);
    }
    return product;
}

Polynomial divisorsOf(const Expression& expression) {
    FormalRoots domain;
    return orNoWorking([&] { return domain.norm(evaluateWithinBudget(expression, domain).productOfDivisors()); });
}

Expression shownPower(const Polynomial& base, Exponent exponent) {
    return powerOf(shown(base), exponent);
}

Expression signedPower(const Expression& base, Exponent exponent) {
    if (exponent == 0) {
        return numberExpression("1");
    }
    return exponent > 0 ? powerOf(base, exponent) : Expression(Kind::Power, {base, shown(Rational(exponent))});
}

Expression withoutDecimals(const Expression& expression) {
    return rewritten(expression, [](const Expression& each) {
        return is(each, Kind::Number) ? std::optional(shown(numberOf(each))) : std::nullopt;
    });
}

Expression differenceOf(const Expression& left, const Expression& right) {
    return joined(Kind::Sum, {left, unary(Kind::Negative, right)});
}

Expression equalsZero(const Expression& side) {
    return equation(side, Expression());
}

std::vector<Polynomial> termsOf(const Polynomial& polynomial) {
    std::vector<Polynomial> terms;
    for (Polynomial rest = polynomial; !rest.isZero(); rest = rest.rest()) {
        terms.push_back(rest.leadingTerm());
    }
    return terms;
}

Polynomial monomialOf(const Polynomial& term) {
    return term.isZero() ? 1 : term / term.leadingCoefficient();
}

Polynomial solvedForLeading(const Polynomial& polynomial) {
    return -polynomial.rest() / polynomial.leadingCoefficient();
}

Polynomial deflated(const Polynomial& polynomial, Exponent n, const Variable& u) {
    Polynomial inU;
    for (const Polynomial& term : termsOf(polynomial)) {
        inU += term.leadingCoefficient() * pow(Polynomial(u), term.degree() / n);
    }
    return inU;
}

} // namespace polycalc::steps
