#include "core/evaluation/budget.h"

#include "core/base/error.h"

namespace polycalc {
namespace {

/// By squaring, so that it gives up before the work grows.
Polynomial powerWithinBudget(const Polynomial& base, Exponent exponent, const Field& field) {
    constexpr double maxDigits = 5000;
    if (exponent <= 1) {
        return pow(base, exponent);
    }
    const Polynomial half = powerWithinBudget(base, exponent / 2, field);
    if (half.leadingCoefficient().digitCount() > maxDigits) {
        failOverBudget();
    }
    return withinBudget(field.reduced(withinBudget(field.reduced(half * half)) * pow(base, exponent % 2)));
}

} // namespace

void failOverBudget() {
    fail(ErrorCode::TooLarge, Message("over-budget", "This is too large to work out at once."));
}

Polynomial withinBudget(Polynomial polynomial) {
    constexpr std::size_t maxTerms = 500;
    constexpr Exponent highestDegree = 10'000;
    if (polynomial.termCount() > maxTerms || (polynomial.termCount() > 2 && polynomial.wideDegree() > highestDegree)) {
        failOverBudget();
    }
    return polynomial;
}

Polynomial productWithinBudget(const std::vector<PolynomialPower>& factors, const Field& field) {
    Polynomial product = 1;
    for (const auto& [base, exponent] : factors) {
        product = withinBudget(field.reduced(product * powerWithinBudget(base, exponent, field)));
    }
    return product;
}

} // namespace polycalc
