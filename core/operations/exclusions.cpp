#include "core/operations/exclusions.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/presentation/values.h"

#include <algorithm>

namespace polycalc {
namespace {

constexpr std::size_t maxConditions = 8;

std::string conditionOn(const Polynomial& factor) {
    if (factor.variables().size() == 1 && factor.degree() == 1) {
        const Rational root = -factor.coefficient(1) / factor.leadingCoefficient();
        return displayText(factor.variables().front()) + " ≠ " + displayText(expressionOf(root));
    }
    return displayText(expressionOf(factor)) + " ≠ 0";
}

/// Factored only where that is sure to be quick.
std::vector<PolynomialPower> factorsToName(const Polynomial& polynomial) {
    constexpr Exponent lowDegree = 40;
    constexpr std::size_t fewTerms = 100;
    if (polynomial.termCount() == 1 || (polynomial.wideDegree() <= lowDegree && polynomial.termCount() <= fewTerms)) {
        return factor(polynomial).factors;
    }
    return {{polynomial.primitivePart(), 1}};
}

} // namespace

void noteExclusions(Calculation& calculation, const Polynomial& denominator) {
    std::vector<std::string> conditions;
    for (const Polynomial& divisor : calculation.divisors()) {
        for (const PolynomialPower& each : factorsToName(withoutFactorsOf(divisor, denominator))) {
            if (std::string condition = conditionOn(each.base); std::ranges::count(conditions, condition) == 0) {
                conditions.push_back(std::move(condition));
            }
        }
        if (conditions.size() > maxConditions) {
            break;
        }
    }
    noteConditions(calculation, conditions);
}

void noteLeadingCoefficient(Calculation& calculation, const Polynomial& coefficient) {
    if (!coefficient.isConstant()) {
        calculation.note(Message("nonzero-coefficient", "This holds for %1 ≠ 0.")
                             .with(displayText(expressionOf(coefficient.primitivePart()))));
    }
}

void noteConditions(Calculation& calculation, const std::vector<std::string>& conditions) {
    std::string list;
    for (std::size_t index = 0; index < conditions.size() && index <= maxConditions; ++index) {
        list += (index > 0 ? ", " : "") + (index < maxConditions ? conditions[index] : "…");
    }
    if (!list.empty()) {
        calculation.note(Message("left-out", "This holds for %1: elsewhere the input divides by zero.").with(list));
    }
}

} // namespace polycalc
