#include "core/operations/calls.h"
#include "core/operations/functions/functions.h"

namespace polycalc {

Answer operations::normalize(Calculation& calculation) {
    const Source& source = calculation.inputs().operands.front();
    if (source.node.is(Kind::Call)) {
        return source.withErrorLocation([&] { return answerOfCall(source.node, calculation); });
    }
    return calculation.answer(calculation.operand(0));
}

Answer operations::add(Calculation& calculation) {
    return calculation.answer(calculation.folded(&Calculation::operand, std::plus()));
}

Answer operations::subtract(Calculation& calculation) {
    const RationalFunction& p = calculation.operand(0);
    return calculation.answer(p - calculation.operand(1));
}

Answer operations::multiply(Calculation& calculation) {
    return calculation.answer(calculation.folded(&Calculation::operand, std::multiplies()));
}

} // namespace polycalc
