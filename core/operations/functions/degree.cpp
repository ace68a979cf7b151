#include "core/evaluation/leading_terms.h"
#include "core/operations/functions/functions.h"

namespace polycalc {

Answer operations::degree(Calculation& calculation) {
    const Source& source = calculation.inputs().operands.front();
    const LeadingSeries series = source.withErrorLocation(
        [&] { return LeadingTerms(calculation.environment(), calculation.inputs().variable()).of(source.node); });
    if (series.isZero()) {
        calculation.note(Message("degree-of-zero", "The degree of 0 is given as 0. Books differ: some say −1 or −∞, or "
                                                   "leave it undefined."));
    }
    calculation.divisors().clear();
    return calculation.answer(Polynomial(series.degree));
}

} // namespace polycalc
