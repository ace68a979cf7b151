#include "core/evaluation/leading_terms.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"

namespace polycalc {

Answer operations::degree(Calculation& calculation) {
    const Source& source = calculation.inputs().operands.front();
    const std::optional<Variable> variable = calculation.inputs().variable();
    LeadingSeries series;
    if (calculation.field().isRational()) {
        series =
            source.withErrorLocation([&] { return LeadingTerms(calculation.environment(), variable).of(source.node); });
    }
    // The series knows only rational numbers, and evaluating may just have met others.
    if (!calculation.field().isRational()) {
        const RationalFunction& p = calculation.operand(0);
        const auto wideDegreeOf = [&variable](const Polynomial& each) {
            return variable ? Rational(each.degree(*variable)) : leadingTermOf(each).monomial.wideDegree();
        };
        series = {wideDegreeOf(p.numerator()) - wideDegreeOf(p.denominator()),
                  std::vector<unsigned long>(p.isZero() ? 0 : 1)};
    }
    if (series.isZero()) {
        calculation.note(Message("degree-of-zero", "The degree of 0 is given as 0. Books differ: some say −1 or −∞, or "
                                                   "leave it undefined."));
    }
    calculation.divisors().clear();
    return Calculation::answer(Polynomial(series.degree), expressionOf(series.degree));
}

} // namespace polycalc
