#include "core/algebra/quadratic.h"
#include "core/operations/exclusions.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"

namespace polycalc {

Answer operations::completeSquare(Calculation& calculation) {
    const RationalFunction& p = calculation.operand(0);
    const Variable variable = calculation.variable();
    if (p.numerator().degree(variable) != 2 || p.denominator().mentions(variable)) {
        fail(ErrorCode::NotApplicable,
             Message("not-quadratic", "Completing the square needs a polynomial of degree 2 in %1.")
                 .with(displayText(variable)));
    }
    const auto [a, b, c] = quadraticOf(p.numerator(), variable);
    noteLeadingCoefficient(calculation, a);
    const auto shown = [&calculation](const Polynomial& above, const Polynomial& below) {
        return calculation.shown(calculation.field().fraction(above, below));
    };
    const Expression inside = sumOf({expressionOf(variable), shown(b, 2 * a)});
    const Expression square = productOf({shown(a, p.denominator()), powerOf(inside, 2)});
    return Calculation::answer(p, sumOf({square, shown(4 * a * c - b * b, 4 * a * p.denominator())}));
}

} // namespace polycalc
