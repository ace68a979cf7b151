#include "core/steps/problem.h"

#include "core/steps/derivation.h"

namespace polycalc::steps {
namespace {

void shorten(Steps& steps) {
    constexpr std::size_t most = 40;
    constexpr std::ptrdiff_t keptInFront = 12;
    constexpr std::ptrdiff_t keptAtEnd = 6;
    if (steps.size() > most) {
        const auto gap = steps.begin() + keptInFront;
        const auto end = steps.end() - keptAtEnd;
        const Rational count = end - gap;
        *gap = remark({Message("shortened", "%1 more steps of the same kind are left out here."), {shown(count)}},
                      end->before);
        steps.erase(gap + 1, end);
    }
    for (Step& step : steps) {
        shorten(step.steps);
    }
}

bool isSmallEnough(const std::vector<Expression>& expressions) {
    std::size_t weight = 0;
    for (const Expression& expression : expressions) {
        weight += expression.weight();
    }
    return weight <= maxProblemWeight;
}

Working withoutSteps(const Message& reason) {
    return {{remark(reason)}};
}

} // namespace

Message tooLargeForSteps() {
    return Message(
        "no-working",
        "This is too large to work by hand. PolyCalc calculated it with exact arithmetic, and has no steps to show.");
}

Message noMethod() {
    return Message(
        "no-method",
        "PolyCalc calculated this with exact arithmetic. With these numbers it has no steps to show for it.");
}

Working explain(const Problem& problem, Method method) {
    if (method == nullptr) {
        return withoutSteps(noMethod());
    }
    const Message tooLong = tooLargeForSteps();
    if (!isSmallEnough(problem.operands) || !isSmallEnough(problem.results)) {
        return withoutSteps(tooLong);
    }
    const auto unsound =
        Message("unverified-working", "The working for this could not be verified, so it is not shown. The "
                                      "result was calculated without it.");
    try {
        Working working = method(problem);
        if (firstUnsound(working.steps, problem) != nullptr) {
            return withoutSteps(unsound);
        }
        shorten(working.steps);
        working.approaches = problem.choice->offered();
        working.approach = problem.choice->taken();
        return working;
    } catch (const NoWorking&) {
        return withoutSteps(tooLong);
    } catch (const Failure& failure) {
        return withoutSteps(failure.error().code == ErrorCode::TooLarge ? tooLong : unsound);
    }
}

} // namespace polycalc::steps
