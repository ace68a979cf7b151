#include "core/operations/exclusions.h"

#include "core/algebra/verification.h"
#include "core/presentation/book_forms.h"
#include "core/presentation/values.h"

#include <algorithm>

namespace polycalc {
namespace {

constexpr std::size_t maxConditions = 8;

std::string conditionOn(const Polynomial& factor, const Calculation& calculation) {
    if (const std::vector<Variable> unknowns = unknownsOf(factor);
        unknowns.size() == 1 && factor.degree(unknowns.front()) == 1) {
        const Polynomial root =
            calculation.field().reduced(Polynomial(unknowns.front()) - calculation.field().monic(factor));
        return displayText(unknowns.front()) + " ≠ " + displayText(calculation.shown(root, TermOrder::Degree));
    }
    return displayText(calculation.shown(factor, TermOrder::Degree)) + " ≠ 0";
}

/// Factored only where that is sure to be quick.
std::vector<PolynomialPower> factorsToName(const Polynomial& polynomial, const Field& field) {
    if (hasGenerators(polynomial)) {
        return isScalar(polynomial) ? std::vector<PolynomialPower>()
                                    : std::vector<PolynomialPower>{{field.monic(polynomial), 1}};
    }
    if (isQuickToFactor(polynomial)) {
        return (field.characteristic().isZero() ? rationalField() : field).factor(polynomial).factors;
    }
    return {{polynomial.primitivePart(), 1}};
}

} // namespace

void noteExclusions(Calculation& calculation, const Polynomial& denominator) {
    const Field& field = calculation.field();
    std::vector<std::string> conditions;
    for (const Polynomial& divisor : withoutDivisorsOf(denominator, calculation.divisors())) {
        for (const PolynomialPower& each : factorsToName(field.withoutFactorsOf(divisor, denominator), field)) {
            if (std::string condition = conditionOn(each.base, calculation);
                std::ranges::count(conditions, condition) == 0) {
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
    if (!isScalar(coefficient)) {
        calculation.note(Message("nonzero-coefficient", "This holds for %1 ≠ 0.")
                             .with(displayText(calculation.shown(coefficient.primitivePart(), TermOrder::Degree))));
    }
}

void noteConditions(Calculation& calculation, const std::vector<std::string>& conditions) {
    std::string list;
    for (std::size_t index = 0; index < conditions.size() && index <= maxConditions; ++index) {
        list += (index > 0 ? ", " : "") + (index < maxConditions ? conditions[index] : "…");
    }
    if (!list.empty()) {
        calculation.note(Message("left-out", "This holds for %1, since a denominator cannot be 0.").with(list));
    }
}

} // namespace polycalc
