#include "core/base/limits.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"

#include <algorithm>

namespace polycalc {
namespace {

Expression timesPower(const Expression& factor, const Variable& variable, Exponent exponent) {
    return exponent == 0 ? factor : productOf({factor, powerOf(expressionOf(variable), exponent)});
}

Expression nested(const Polynomial& polynomial, const Variable& variable, const Calculation& calculation) {
    const auto coefficients = polynomial.coefficientsIn(variable);
    if (coefficients.size() > limits::bracketDepth) {
        failPast(Limit::BracketDepth);
    }
    Expression form;
    Exponent previous = polynomial.degree(variable);
    for (const auto& [power, coefficient] : coefficients) {
        form = sumOf({timesPower(form, variable, previous - power), calculation.shown(coefficient)});
        previous = power;
    }
    return timesPower(form, variable, previous);
}

Expression grouped(const Polynomial& polynomial, const Variable& variable, const Calculation& calculation) {
    std::vector<Expression> groups;
    for (const auto& [power, coefficient] : polynomial.coefficientsIn(variable)) {
        // "- (a + b)x" reads better than "+ (-a - b)x".
        const bool negative = power > 0 && leadingTermOf(coefficient).coefficient.content() < 0;
        const Expression group = timesPower(calculation.shown(negative ? -coefficient : coefficient), variable, power);
        groups.push_back(negative ? negated(group) : group);
    }
    if (calculation.settings().order == TermOrder::Ascending) {
        std::ranges::reverse(groups);
    }
    return sumOf(groups);
}

/// P with its numerator and its denominator each in the form.
Answer inForm(Calculation& calculation, Expression (*formOf)(const Polynomial&, const Variable&, const Calculation&)) {
    const RationalFunction& p = calculation.operand(0);
    const Variable variable = calculation.variable();
    if (p.isPolynomial()) {
        return Calculation::answer(p, formOf(p.numerator(), variable, calculation));
    }
    const Rational scale = p.numerator().content().denominator();
    return Calculation::answer(p, quotientOf(formOf(scale * p.numerator(), variable, calculation),
                                             formOf(scale * p.denominator(), variable, calculation)));
}

} // namespace

Answer operations::horner(Calculation& calculation) {
    return inForm(calculation, nested);
}

Answer operations::collect(Calculation& calculation) {
    return inForm(calculation, grouped);
}

} // namespace polycalc
