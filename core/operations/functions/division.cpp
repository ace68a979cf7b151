
#include "core/operations/book_answer.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"

namespace polycalc {

Answer operations::divide(Calculation& calculation) {
    const Polynomial& p = calculation.polynomial(0);
    const Polynomial& q = calculation.polynomial(1);
    if (q.isZero()) {
        const Source& source = calculation.inputs().operands[1];
        source.withErrorLocation([&] { withSpanOf(source.node, [&] { calculation.field().failOnZeroDivisor(); }); });
    }
    const std::optional<Variable> first = calculation.inputs().variable();
    if (unknownsOf(p).size() > 1 || unknownsOf(q).size() > 1 ||
        (!isScalar(p) && !isScalar(q) && unknownsOf(p) != unknownsOf(q))) {
        calculation.note(first ? Message("division-by-variable", "The division takes the highest powers of %1 first.")
                                     .with(displayText(*first))
                               : Message("division-by-order",
                                         "The division takes the terms of highest total degree first. "
                                         "Choose a variable to divide by its powers instead."));
    }
    const auto [quotient, remainder] = calculation.field().divide(p, q, first);
    return {{.values = {{calculation.shown(quotient), Message("quotient", "Quotient")},
                        {calculation.shown(remainder), Message("remainder", "Remainder")}}}};
}

Answer operations::gcd(Calculation& calculation) {
    const auto combine = [&](const Polynomial& p, const Polynomial& q) { return calculation.field().gcd(p, q); };
    return inBookForm(calculation.answer(calculation.folded(&Calculation::polynomial, combine)), calculation,
                      productForm);
}

Answer operations::lcm(Calculation& calculation) {
    const auto combine = [&](const Polynomial& p, const Polynomial& q) { return calculation.field().lcm(p, q); };
    return inBookForm(calculation.answer(calculation.folded(&Calculation::polynomial, combine)), calculation,
                      productForm);
}

} // namespace polycalc
