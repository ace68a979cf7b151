#include "core/operations/book_answer.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"
#include "core/solving/solution_set.h"
#include "core/syntax/statements.h"

namespace polycalc {

namespace {

/// F(b) − F(a) is the integral only where F has no pole from a to b.
void requireNoPole(const Polynomial& denominator, const Variable& x, const RationalFunction& from,
                   const RationalFunction& to, Calculation& calculation) {
    const Expression below = calculation.shown(denominator);
    if (!isScalar(from) || !isScalar(to) || unknownsOf(denominator).size() > 1) {
        calculation.note(
            Message("no-pole-between", "This holds if %1 is never 0 between the bounds.").with(displayText(below)));
        return;
    }
    const Polynomial outside =
        calculation.field().reduced((Polynomial(x) - from.numerator()) * (Polynomial(x) - to.numerator()));
    const NumberField& field = calculation.numberField();
    if (!field.isReal(from.numerator()) || !field.isReal(to.numerator())) {
        fail(ErrorCode::NotApplicable,
             Message("real-bounds", "The bounds of the integral of a fraction must be real."));
    }
    const Expression poleBetween(
        Kind::Conjunction,
        {equation(below, Expression()), relation(Kind::LessOrEqual, calculation.shown(outside), Expression())});
    solving::Statement statement({x}, dynamic_cast<Radicals&>(calculation.domain()));
    statement.add(poleBetween.root(), calculation.environment());
    const solving::SolutionSet poles = solving::solve(statement, true);
    if (poles.ranges ? !poles.ranges->empty() : !poles.points.empty()) {
        fail(ErrorCode::NotApplicable,
             Message("integral-diverges",
                     "This integral does not exist: a denominator is 0 at a bound, or between the bounds."));
    }
}

} // namespace

Answer operations::derive(Calculation& calculation) {
    return inBookForm(calculation.answer(calculation.operand(0).derivative(calculation.variable())), calculation,
                      derivativeForm);
}

Answer operations::integrate(Calculation& calculation) {
    const auto from = calculation.inputs().argument<Source>(parameters::from);
    const auto to = calculation.inputs().argument<Source>(parameters::to);
    if (from.has_value() != to.has_value()) {
        fail(ErrorCode::BadRequest, Message("one-bound", "A definite integral needs both bounds: from and to."));
    }
    const RationalFunction& integrand = calculation.operand(0);
    const Variable variable = calculation.variable();
    const RationalFunction antiderivative =
        calculation.field().inLowestTerms(antiderivativeOf(integrand, variable, calculation.field()));
    if (!from || !to) {
        Answer answer = inBookForm(calculation.answer(antiderivative), calculation, antiderivativeForm);
        answer.reply.values.front().label = Message("antiderivative", "Antiderivative");
        return answer;
    }
    // Single missing points do not change an integral.
    std::erase_if(calculation.divisors(), [&](const Polynomial& divisor) { return divisor.mentions(variable); });
    const RationalFunction lower = calculation.valueOf(*from);
    const RationalFunction upper = calculation.valueOf(*to);
    if (integrand.denominator().mentions(variable)) {
        requireNoPole(integrand.denominator(), variable, lower, upper, calculation);
    }
    const auto at = [&](const RationalFunction& bound) {
        return calculation.field().substitute(antiderivative, {{variable, bound}});
    };
    return inBookForm(calculation.answer(at(upper) - at(lower)), calculation, simplifiedForm);
}

} // namespace polycalc
