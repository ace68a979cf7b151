#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"

namespace polycalc {

Answer operations::derive(Calculation& calculation) {
    return calculation.answer(calculation.operand(0).derivative(calculation.variable()));
}

Answer operations::integrate(Calculation& calculation) {
    const Inputs& inputs = calculation.inputs();
    if (inputs.from.has_value() != inputs.to.has_value()) {
        fail(ErrorCode::BadRequest, Message("one-bound", "A definite integral needs both bounds: from and to."));
    }
    const RationalFunction& integrand = calculation.operand(0);
    const Variable variable = calculation.variable();
    if (integrand.denominator().mentions(variable)) {
        fail(ErrorCode::NotApplicable,
             Message("integral-of-fraction", "PolyCalc integrates polynomials, and this has %1 in its denominator.")
                 .with(spelled(variable)));
    }
    const RationalFunction antiderivative(integrand.numerator().integral(variable), integrand.denominator());
    if (!inputs.from || !inputs.to) {
        Answer answer = calculation.answer(antiderivative);
        answer.reply.values.front().label = Message("antiderivative", "Antiderivative");
        return answer;
    }
    // Single missing points do not change an integral.
    std::erase_if(calculation.divisors(), [&](const Polynomial& divisor) { return divisor.mentions(variable); });
    const RationalFunction lower = antiderivative.evaluate({{variable, calculation.valueOf(*inputs.from)}});
    return calculation.answer(antiderivative.evaluate({{variable, calculation.valueOf(*inputs.to)}}) - lower);
}

} // namespace polycalc
