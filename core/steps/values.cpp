#include "core/steps/values.h"

#include "core/evaluation/evaluate.h"

#include <algorithm>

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
    return orNoWorking([&] { return evaluateWithinBudget(expression).value; });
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

Polynomial divisorsOf(const Expression& expression) {
    FormalRoots domain;
    return orNoWorking([&] { return domain.norm(evaluateWithinBudget(expression, domain).productOfDivisors()); });
}

std::vector<Polynomial> termsOf(const Polynomial& polynomial) {
    std::vector<Polynomial> terms;
    for (Polynomial rest = polynomial; !rest.isZero(); rest = rest.rest()) {
        terms.push_back(rest.leadingTerm());
    }
    return terms;
}

Expression sumOfTerms(const std::vector<Polynomial>& terms) {
    Expressions parts;
    std::ranges::transform(terms, std::back_inserter(parts), [](const Polynomial& term) { return shown(term); });
    return sumOf(parts);
}

Polynomial monomialOf(const Polynomial& term) {
    return term.isZero() ? 1 : term / term.leadingCoefficient();
}

} // namespace polycalc::steps
