#pragma once

#include "core/steps/checking/forms.h"

/// Exact comparisons of formulas. Each throws NoWorking, or a Failure, where it cannot decide.
namespace polycalc::steps::checking {

/// Unlike `evaluate` here, it has no budget.
RationalFunction fullValueOf(const Expression& formula, Radicals& domain);
/// Where there is a root of a letter, letters count as positive.
bool areEqual(const Expression& left, const Expression& right, Radicals& domain);
/// For a statement with no letter.
bool holds(const Expression& statement, Radicals& domain);

/// With x = a = b as x = a and x = b, so that each ± is free, and without the links that only rewrite a side.
Expression withoutChains(const Expression& statement, Radicals& domain);

/// Whether the inequalities of `conclusion` are those of `premise` again, rearranged or multiplied by a number.
bool restatesInequalities(const Expression& conclusion, const Expression& premise, Radicals& domain);

/// A few choices of numbers for the letters, to find a counterexample or to tell the signs of roots apart. They are
/// positive if the formulas have a root of a letter.
std::vector<std::map<Variable, Expression>> samplesFor(const Expression& formulas,
                                                       const std::vector<Variable>& letters);

/// The result of `work`, or an empty one where it cannot decide.
template <typename Work>
auto orEmpty(Work work) -> decltype(work()) {
    try {
        return work();
    } catch (const NoWorking&) {
        return {};
    } catch (const Failure&) {
        return {};
    }
}

} // namespace polycalc::steps::checking
