#include "core/operations/functions/functions.h"

namespace polycalc {

Answer operations::derive(Calculation& calculation) {
    return calculation.answer(calculation.operand(0).derivative(calculation.variable()));
}

Answer operations::integrate(Calculation& calculation) {
    const auto from = calculation.inputs().argument<Source>(parameters::from);
    const auto to = calculation.inputs().argument<Source>(parameters::to);
    if (from.has_value() != to.has_value()) {
        fail(ErrorCode::BadRequest, Message("one-bound", "A definite integral needs both bounds: from and to."));
    }
    const RationalFunction& integrand = calculation.operand(0);
    const Variable variable = calculation.variable();
    const RationalFunction antiderivative = calculation.field().inLowestTerms(antiderivativeOf(integrand, variable));
    if (!from || !to) {
        Answer answer = calculation.answer(antiderivative);
        answer.reply.values.front().label = Message("antiderivative", "Antiderivative");
        return answer;
    }
    // Single missing points do not change an integral.
    std::erase_if(calculation.divisors(), [&](const Polynomial& divisor) { return divisor.mentions(variable); });
    const auto at = [&](const Source& bound) {
        const RationalFunction value = calculation.valueOf(bound);
        return calculation.field().substitute(antiderivative, {{variable, value}});
    };
    const RationalFunction lower = at(*from);
    return calculation.answer(at(*to) - lower);
}

} // namespace polycalc
