#include "core/steps/checking/check.h"

#include "core/operations/functions/functions.h"

#include <algorithm>

namespace polycalc {

Answer operations::check(Calculation& calculation) {
    std::optional<steps::Goal> goal;
    if (const auto name = calculation.inputs().argument<std::string_view>(parameters::goal)) {
        goal = static_cast<steps::Goal>(std::ranges::find(parameters::goals, *name, &Parameter::Choice::value) -
                                        parameters::goals.begin());
    }
    const auto [report, difference] = steps::check(
        calculation.inputs().lines, dynamic_cast<Radicals&>(calculation.domain()),
        [&calculation](Node node) { return calculation.valueOf({node}); }, goal);
    calculation.divisors().clear();
    return {{.values = {{calculation.shown(difference)}}, .check = report}};
}

} // namespace polycalc
