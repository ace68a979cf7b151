#include "core/steps/methods/shapes.h"

#include <algorithm>

namespace polycalc::steps {

bool isFractional(const Expression& expression) {
    if (is(expression, Kind::Quotient) && hasVariable(part(expression, 1))) {
        return true;
    }
    if (is(expression, Kind::Power) && hasVariable(part(expression, 0)) && numberOf(part(expression, 1)) < 0) {
        return true;
    }
    return std::ranges::any_of(partsOf(expression), isFractional);
}

bool isMonomial(const Expression& expression) {
    if (!hasVariable(expression)) {
        return true;
    }
    return !is(expression, Kind::Sum) && !isFractional(expression) &&
           std::ranges::all_of(partsOf(expression), isMonomial);
}

bool isPlainTerm(const Expression& expression) {
    if (!isMonomial(expression)) {
        return false;
    }
    const Polynomial value = polynomialOf(expression);
    const Rational coefficient = value.leadingCoefficient();
    const Expression size = withoutMinus(expression);
    const auto writes = [](const Expression& written, const Polynomial& term) {
        return isReordering(partsIf(Kind::Product, written), partsIf(Kind::Product, withoutMinus(shown(term))));
    };
    if (is(expression, Kind::Negative) != (coefficient < 0)) {
        return false;
    }
    return writes(size, value) || (is(size, Kind::Quotient) && !coefficient.isInteger() &&
                                   isSame(part(size, 1), shown(coefficient.denominator())) &&
                                   writes(part(size, 0), value * coefficient.denominator()));
}

bool isCollected(const Expression& expression) {
    const Expressions terms = partsIf(Kind::Sum, expression);
    return std::ranges::all_of(terms, isPlainTerm) &&
           (terms.size() == 1 || polynomialOf(expression).termCount() == terms.size());
}

std::size_t countOfLetters(const Expression& expression) {
    std::size_t count = is(expression, Kind::Variable) ? 1 : 0;
    for (const Expression& each : partsOf(expression)) {
        count += countOfLetters(each);
    }
    return count;
}

} // namespace polycalc::steps
