#include "core/operations/book_answer.h"
#include "core/operations/calls.h"
#include "core/operations/functions/functions.h"

namespace polycalc {

Answer operations::normalize(Calculation& calculation) {
    const Source& source = calculation.inputs().operands.front();
    if (source.node.is(Kind::Call)) {
        return source.withErrorLocation([&] { return answerOfCall(source.node, calculation); });
    }
    return inBookForm(calculation.answer(calculation.operand(0)), calculation, simplifiedForm);
}

Answer operations::add(Calculation& calculation) {
    return inBookForm(calculation.answer(calculation.folded(&Calculation::operand, std::plus())), calculation,
                      simplifiedForm);
}

Answer operations::subtract(Calculation& calculation) {
    const RationalFunction& p = calculation.operand(0);
    return inBookForm(calculation.answer(p - calculation.operand(1)), calculation, simplifiedForm);
}

Answer operations::multiply(Calculation& calculation) {
    return inBookForm(calculation.answer(calculation.folded(&Calculation::operand, std::multiplies())), calculation,
                      simplifiedForm);
}

} // namespace polycalc
