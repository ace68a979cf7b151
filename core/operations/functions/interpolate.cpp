#include "core/algebra/interpolation.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"

namespace polycalc {
namespace {

std::pair<Rational, Rational> pointOf(const Source& source, Calculation& calculation) {
    if (source.node.is(Kind::Tuple) && source.node.size() == 2) {
        const RationalFunction x = calculation.valueOf({source.node[0], source.operand});
        const RationalFunction y = calculation.valueOf({source.node[1], source.operand});
        if (x.isConstant() && y.isConstant()) {
            return {x.numerator().content(), y.numerator().content()};
        }
    }
    fail(ErrorCode::Syntax, Message("bad-point", "A point is two numbers, as in (1, 3)."), source.node.span());
}

} // namespace

Answer operations::interpolate(Calculation& calculation) {
    std::map<Rational, Rational> values;
    for (const Source& source : calculation.inputs().operands) {
        const auto [x, y] = pointOf(source, calculation);
        if (values.emplace(x, y).first->second != y) {
            fail(ErrorCode::NotApplicable,
                 Message("two-heights", "Two different points lie at %1, and no polynomial passes through both.")
                     .with(displayText(expressionOf(x))));
        }
    }
    return calculation.answer(polycalc::interpolate(values).in(calculation.variable(0)));
}

} // namespace polycalc
