#include "core/steps/methods/substitution.h"

#include "core/algebra/partial_fractions.h"
#include "core/presentation/book_forms.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/problem.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

Expressions powersOfBrackets(const Expression& line) {
    return partsWhere(line, [](const Expression& each) {
        return is(each, Kind::Power) && is(part(each, 0), Kind::Sum) && hasVariable(each);
    });
}

bool isTrinomialThatFactors(const Expression& form, const Variable& letter) {
    if (variablesOf(form.root()) != std::vector{letter}) {
        return false;
    }
    const Polynomial value = polynomialOf(form);
    return value.degree() == 2 && value.termCount() == 3 && !isIrreducible(value);
}

/// The integrand in u = bracket: by solving for the variable if the bracket is linear, or else as a multiple of a
/// power.
std::optional<RationalFunction> integrandIn(const Variable& u, const Expression& power, const RationalFunction& value,
                                            const Variable& x) {
    const RationalFunction inner = evaluate(part(power, 0));
    const RationalFunction slope = inner.derivative(x);
    if (slope.isZero() || !inner.isPolynomial()) {
        return std::nullopt;
    }
    if (slope.isConstant()) {
        return (value / slope).evaluate({{x, Polynomial(x) + (Polynomial(u) - inner) / slope}});
    }
    const Exponent size = abs(numberOf(part(power, 1))).toInteger().value_or(1);
    for (const Exponent exponent : {size, -size}) {
        const RationalFunction multiple = value / slope / pow(inner, exponent);
        if (multiple.derivative(x).isZero()) {
            return multiple * pow(RationalFunction(Polynomial(u)), exponent);
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Substitution> substitutionInTrinomial(const Expression& line) {
    if (!is(is(line, Kind::Equation) ? part(line, 0) : line, Kind::Sum)) {
        return std::nullopt;
    }
    const Variable u = unusedVariable("ut", variablesOf(line.root()));
    const Expression letter = expressionOf(u);
    for (const Expression& power : powersOfBrackets(line)) {
        const Expression bracket = part(power, 0);
        const Expression form = rewritten(
            line, [&](const Expression& each) { return isSame(each, bracket) ? std::optional(letter) : std::nullopt; });
        if (isTrinomialThatFactors(form, u)) {
            return Substitution{u, bracket, form};
        }
    }
    const Polynomial value = polynomialOf(line);
    if (value.variables().size() != 1 || value.degree() < 4 ||
        !std::ranges::all_of(partsIf(Kind::Equation, line), isCollected)) {
        return std::nullopt;
    }
    const Expression meaning = powerOf(expressionOf(value.variables().front()), value.degree() / 2);
    const Expression form = rewritten(line, [&](const Expression& each) -> std::optional<Expression> {
        if (isSame(each, meaning)) {
            return letter;
        }
        return isSame(each, powerOf(part(meaning, 0), value.degree() / 2 * 2)) ? std::optional(powerOf(letter, 2))
                                                                               : std::nullopt;
    });
    return isTrinomialThatFactors(form, u) ? std::optional(Substitution{u, meaning, form}) : std::nullopt;
}

std::optional<Substitution> substitutionInIntegral(const Expression& integrand, const Variable& variable) {
    constexpr std::size_t maxTerms = 3;
    if (is(integrand, Kind::Sum) || integrand.weight() > maxProblemWeight) {
        return std::nullopt;
    }
    const Variable u = unusedVariable("ut", variablesOf(integrand.root()));
    try {
        for (const Expression& power : powersOfBrackets(integrand)) {
            const auto inU = integrandIn(u, power, evaluate(integrand), variable);
            if (inU && !inU->isZero() && inU->denominator().termCount() == 1 &&
                inU->numerator().termCount() <= maxTerms && integralOf(*inU, u).rest.empty()) {
                return Substitution{u, part(power, 0), inTerms(*inU, {.keepsFractionsInFront = true})};
            }
        }
    } catch (const NoWorking&) {
        return std::nullopt; // it has a call, or is beyond school size
    }
    return std::nullopt;
}

Expression antiderivativeBy(const Substitution& substitution) {
    return substitution.undone(inTerms(antiderivativeOf(evaluate(substitution.form), substitution.letter)));
}

} // namespace polycalc::steps
