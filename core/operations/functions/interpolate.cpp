#include "core/algebra/interpolation.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"

namespace polycalc {
namespace {

using ExactPoint = std::pair<Polynomial, Polynomial>;

ExactPoint pointOf(const Source& source, Calculation& calculation) {
    if (source.node.is(Kind::Tuple) && source.node.size() == 2) {
        const RationalFunction x = calculation.valueOf({source.node[0], source.operand});
        const RationalFunction y = calculation.valueOf({source.node[1], source.operand});
        if (isScalar(x) && isScalar(y)) {
            return {x.numerator(), y.numerator()};
        }
    }
    fail(ErrorCode::Syntax, Message("bad-point", "A point is two numbers, as in (1, 3)."), source.node.span());
}

[[noreturn]] void rejectTwoHeights(const Polynomial& x, const Calculation& calculation) {
    fail(ErrorCode::NotApplicable, Message("two-heights", "Two different points lie at %1, and no polynomial passes "
                                                          "through both. A fit with a degree takes such points.")
                                       .with(displayText(calculation.shown(x))));
}

/// By Newton's method, one point after another.
Polynomial interpolatedInField(const std::vector<ExactPoint>& points, const Variable& variable,
                               const Calculation& calculation) {
    const Field& field = calculation.field();
    Polynomial sum;
    Polynomial vanishing = 1; // at the points so far
    for (const auto& [x, y] : points) {
        const std::map<Variable, RationalFunction> there = {{variable, x}};
        const Polynomial gap = field.reduced(y - field.substitute(sum, there).numerator());
        if (const Polynomial scale = field.substitute(vanishing, there).numerator(); !scale.isZero()) {
            sum = field.reduced(sum + gap * field.inverse(scale) * vanishing);
            vanishing = field.reduced(vanishing * (Polynomial(variable) - x));
        } else if (!gap.isZero()) {
            rejectTwoHeights(x, calculation);
        }
    }
    return sum;
}

} // namespace

Answer operations::interpolate(Calculation& calculation) {
    std::vector<ExactPoint> points;
    for (const Source& source : calculation.inputs().operands) {
        points.push_back(pointOf(source, calculation));
    }
    if (!calculation.field().isRational()) {
        return calculation.answer(interpolatedInField(points, calculation.variable(0), calculation));
    }
    std::map<Rational, Rational> values;
    for (const auto& [x, y] : points) {
        if (values.emplace(x.content(), y.content()).first->second != y.content()) {
            rejectTwoHeights(x, calculation);
        }
    }
    return calculation.answer(polycalc::interpolate(values).in(calculation.variable(0)));
}

} // namespace polycalc
