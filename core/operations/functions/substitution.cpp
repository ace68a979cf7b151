#include "core/operations/book_answer.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"

#include <algorithm>
#include <utility>

namespace polycalc {
namespace {

using Values = std::map<Variable, RationalFunction>;

/// P with the values put in; nothing where P divides by zero there, even if that has been cancelled.
template <typename GetValues>
std::optional<RationalFunction> substituted(Calculation& calculation, GetValues getValues) {
    const RationalFunction& p = calculation.operand(0);
    // The divisors of the values themselves, which come next, are not substituted into.
    const std::vector<Polynomial> divisors = std::exchange(calculation.divisors(), {});
    const Values values = getValues();
    for (const Polynomial& divisor : divisors) {
        const Polynomial there = calculation.field().substitute(divisor, values).numerator();
        if (there.isZero()) {
            return std::nullopt;
        }
        calculation.divisors().push_back(there);
    }
    return calculation.field().substitute(p, values);
}

Values givenValues(Calculation& calculation) {
    const std::vector<Variable> typed = variablesOf(calculation.inputs().operands.front().node);
    const Bindings given = calculation.inputs().argument<Bindings>(parameters::at).value_or(Bindings());
    if (given.empty() && !isScalar(calculation.operand(0))) {
        fail(ErrorCode::BadRequest, Message("no-values", "Give a value to put in, such as %1 = 2.")
                                        .with(displayText(typed.empty() ? Variable("x") : typed.front())));
    }
    Values values;
    for (const auto& [variable, source] : given) {
        if (source.node.is(Kind::Equation)) {
            source.withErrorLocation([node = source.node] {
                fail(ErrorCode::Syntax, Message("equation-as-value", "Give only the value here, with no = sign."),
                     node.span());
            });
        }
        if (!values.emplace(variable, calculation.valueOf(source)).second) {
            fail(ErrorCode::BadRequest, Message("two-values", "%1 is given two values.").with(displayText(variable)));
        }
        if (!std::ranges::binary_search(typed, variable)) {
            calculation.note(Message("absent-variable", "%1 does not occur in the input.").with(displayText(variable)));
        }
    }
    return values;
}

Answer answerOrFail(Calculation& calculation, const std::optional<RationalFunction>& value) {
    if (!value) {
        fail(ErrorCode::DivisionByZero,
             Message("undefined-there", "With this put in, P divides by zero, so it has no value."));
    }
    return inBookForm(calculation.answer(*value), calculation, simplifiedForm);
}

} // namespace

Answer operations::evaluate(Calculation& calculation) {
    return answerOrFail(calculation, substituted(calculation, [&] { return givenValues(calculation); }));
}

Answer operations::compose(Calculation& calculation) {
    const Variable variable = calculation.variable();
    return answerOrFail(calculation,
                        substituted(calculation, [&] { return Values{{variable, calculation.operand(1)}}; }));
}

Answer operations::isRoot(Calculation& calculation) {
    const auto value = substituted(calculation, [&] { return givenValues(calculation); });
    if (!value) {
        calculation.note(Message("no-value-there", "P divides by zero there, so it has no value."));
    } else if (!value->isZero()) {
        calculation.note(
            Message("value-there", "The value there is %1, not 0.").with(displayText(calculation.shown(*value))));
    }
    return Calculation::answer({}, Expression(Kind::Word, value && value->isZero() ? "true" : "false"));
}

} // namespace polycalc
