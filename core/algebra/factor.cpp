#include "core/algebra/factor.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/factoring/shortcuts.h"
#include "core/algebra/verification.h"
#include "core/base/limits.h"

#include <algorithm>

namespace polycalc {

using factoring::Factors;

bool factoring::comesBefore(const PolynomialPower& leftPower, const PolynomialPower& rightPower) {
    const Polynomial& left = leftPower.base;
    const Polynomial& right = rightPower.base;
    const auto rank = [](const Polynomial& each) { return std::pair(each.wideDegree(), each.termCount() > 1); };
    if (rank(left) != rank(right)) {
        return rank(left) < rank(right);
    }
    const Polynomial a = left.leadingTerm() / left.leadingCoefficient();
    const Polynomial b = right.leadingTerm() / right.leadingCoefficient();
    if (a != b) {
        return (a - b).leadingCoefficient() > 0;
    }
    return (left - right).leadingCoefficient() < 0;
}

void factoring::requireFactorableDegree(const Polynomial& polynomial) {
    const Polynomial common = backend::commonMonomialOf(polynomial);
    const std::vector<slong> degrees = polynomial.backendValue().degrees();
    for (std::size_t index = 0; index < degrees.size(); ++index) {
        if (degrees[index] - common.degree(polynomial.variables()[index]) > limits::factoringDegree) {
            failPast(Limit::FactoringDegree);
        }
    }
}

namespace {

Factorization sorted(const Polynomial& polynomial, Factors factors) {
    std::ranges::sort(factors, factoring::comesBefore);
    return {polynomial.content(), std::move(factors)};
}

} // namespace

Factorization factor(const Polynomial& polynomial) {
    if (polynomial.isConstant()) {
        return {polynomial.content(), {}};
    }
    factoring::requireFactorableDegree(polynomial);
    const auto inGeneral = [&] { return factoring::irreducibleFactors(polynomial); };
    const auto shortcut = factoring::shortcutFor(polynomial);
    if (shortcut == nullptr) {
        return sorted(polynomial, inGeneral());
    }
    return sorted(polynomial,
                  verified<Factors>({[&] { return shortcut(polynomial); }, inGeneral}, [&](const Factors& factors) {
                      return isProduct(polynomial.primitivePart(), factors);
                  }));
}

Factorization factorSquarefree(const Polynomial& polynomial) {
    factoring::requireFactorableDegree(polynomial);
    return sorted(polynomial, factoring::squarefreeFactors(polynomial));
}

Polynomial squarefreePart(const Polynomial& polynomial) {
    Polynomial product = polynomial.isZero() ? 0 : 1;
    for (const PolynomialPower& each : factorSquarefree(polynomial).factors) {
        product *= each.base;
    }
    return product;
}

} // namespace polycalc
