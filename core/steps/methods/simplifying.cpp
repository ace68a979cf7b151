#include "core/steps/methods.h"
#include "core/steps/methods/expanding.h"
#include "core/steps/methods/figures.h"
#include "core/steps/methods/fractions.h"
#include "core/steps/methods/shapes.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

Working simplifyingOf(const Expression& start, const Problem& problem) {
    Board board(start);
    simplify(board);
    board.finish(Message("chosen-order", "Write the terms in the chosen order."), problem.result());
    if (board.steps().empty()) {
        board.add(remark(Message("already-simple", "There is nothing to simplify: this is in standard form already."),
                         problem.result()));
    }
    Working working{valuesLeftOut(problem.operands)};
    std::ranges::copy(board.steps(), std::back_inserter(working.steps));
    const Expressions factors = partsIf(Kind::Product, start);
    if (factors.size() == 2 && std::ranges::none_of(factors, isFractional)) {
        addGrid(polynomialOf(factors[0]), polynomialOf(factors[1]), working);
    }
    return working;
}

} // namespace

Working simplifying(const Problem& problem) {
    return simplifyingOf(oneSideOf(problem.operands[0]), problem);
}

Working adding(const Problem& problem) {
    return simplifyingOf(joined(Kind::Sum, {oneSideOf(problem.operands[0]), oneSideOf(problem.operands[1])}), problem);
}

Working subtracting(const Problem& problem) {
    return simplifyingOf(
        joined(Kind::Sum, {oneSideOf(problem.operands[0]), unary(Kind::Negative, oneSideOf(problem.operands[1]))}),
        problem);
}

Working multiplying(const Problem& problem) {
    const Expression p = oneSideOf(problem.operands[0]);
    const Expression q = oneSideOf(problem.operands[1]);
    if (is(q, Kind::Sum) && !isFractional(p)) {
        return simplifyingOf(
            is(p, Kind::Sum) || isNumber(p.root(), "1") ? joined(Kind::Product, {p, q}) : productOf({p, q}), problem);
    }
    return simplifyingOf(joined(Kind::Times, {p, q}), problem);
}

} // namespace polycalc::steps
