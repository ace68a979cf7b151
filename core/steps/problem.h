#pragma once

#include "core/evaluation/domain.h"
#include "core/solving/solution.h"
#include "core/steps/working.h"
#include "core/syntax/trees.h"

#include <memory>

namespace polycalc::steps {

/// A calculation that has been done, to be explained.
struct Problem {
    /// As they were typed.
    std::vector<Expression> operands{};
    std::optional<Variable> variable{};
    std::map<Variable, Expression> values{};
    std::optional<std::pair<Expression, Expression>> bounds{};
    std::vector<Expression> results{};
    /// The calculation's own, in which every claim is tested.
    Domain* domain = &rationals();
    bool isOverReals = false;

    /// These are for solving. Where `isOverReals` only follows from the statement, the steps need not stress it.
    std::vector<Variable> unknowns{};
    Solution solution{};
    bool asksForReals = false;
    /// That a fit was asked for.
    int degree = 0;
    /// The result is not multiplied out.
    bool isFactored = false;
    /// Copies of the problem share it.
    std::shared_ptr<ApproachChoice> choice = std::make_shared<ApproachChoice>();

    /// An equation counts as its left side less its right one.
    Expression operand(std::size_t index) const { return leftMinusRight(operands[index]); }
    Variable unknown() const { return variable.value_or(Variable("x")); }
    const Expression& result() const { return results.at(0); }
};

/// A problem of a greater `weight` gets no steps, but this sentence.
constexpr std::size_t maxProblemWeight = 4000;
Message tooLargeForSteps();
Message noMethod();

using Method = Working (*)(const Problem&);

/// The method's working, verified and shortened. Where there is none to show, or no method, one step says so.
Working explain(const Problem& problem, Method method);

/// The first step, among all children too, whose claim does not hold.
const Step* firstUnsound(const std::vector<Step>& steps, const Problem& problem);

} // namespace polycalc::steps
