#include "core/algebra/factor.h"

#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"

namespace polycalc {
namespace {

/// The number times the factors, which are also added to the list.
Expression listedProduct(const Rational& number, const Factorization& factorization, Exponent sign, TermOrder order,
                         FactorList& list) {
    std::vector<Expression> factors{expressionOf(number)};
    for (const auto& [base, exponent] : factorization.factors) {
        list.entries.push_back({expressionOf(base, order), sign * exponent});
        factors.push_back(powerOf(list.entries.back().factor, exponent));
    }
    return productOf(factors);
}

std::optional<Message> whyNothingFactors(const Factorization& above, const Factorization& below) {
    const auto isIrreducible = [](const Factorization& each) {
        return each.factors.empty() || (each.factors.size() == 1 && each.factors.front().exponent == 1);
    };
    if (!isIrreducible(above) || !isIrreducible(below)) {
        return std::nullopt;
    }
    if (!below.factors.empty()) {
        return Message("irreducible-fraction", "Neither the numerator nor the denominator factors any further.");
    }
    if (above.factors.empty()) {
        return Message("factor-of-number", "A number has no polynomial factors.");
    }
    return abs(above.constant) == 1
               ? Message("irreducible", "This does not factor: it is irreducible over the rational numbers.")
               : Message("irreducible-but-constant",
                         "Only a number comes out: the rest is irreducible over the rational numbers.");
}

} // namespace

Answer operations::factor(Calculation& calculation) {
    const RationalFunction& p = calculation.operand(0);
    const Factorization above = polycalc::factor(p.numerator());
    const Factorization below = polycalc::factor(p.denominator());
    if (const auto why = whyNothingFactors(above, below)) {
        calculation.note(*why);
    }
    const TermOrder order = calculation.settings().order;
    const Rational scale = p.isPolynomial() ? 1 : above.constant.denominator();
    FactorList list{expressionOf(above.constant), {}};
    const Expression numerator = listedProduct(above.constant * scale, above, 1, order, list);
    Answer answer = Calculation::answer(p, quotientOf(numerator, listedProduct(scale, below, -1, order, list)));
    answer.reply.factors = std::move(list);
    return answer;
}

} // namespace polycalc
