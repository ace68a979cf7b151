#include "core/algebra/resultant.h"
#include "core/operations/functions/functions.h"

namespace polycalc {

Answer operations::resultant(Calculation& calculation) {
    const Polynomial& p = calculation.polynomial(0);
    const Polynomial& q = calculation.polynomial(1);
    return calculation.answer(polycalc::resultant(p, q, calculation.variable(2)));
}

Answer operations::discriminant(Calculation& calculation) {
    return calculation.answer(polycalc::discriminant(calculation.polynomial(0), calculation.variable()));
}

} // namespace polycalc
