#include "core/steps/checking/check.h"

#include "core/operations/functions/functions.h"

namespace polycalc {

Answer operations::check(Calculation& calculation) {
    const auto [report, difference] =
        steps::check(calculation.inputs().lines, dynamic_cast<Radicals&>(calculation.domain()),
                     [&calculation](Node node) { return calculation.valueOf({node}); });
    calculation.divisors().clear();
    return {{.values = {{calculation.shown(difference)}}, .check = report}};
}

} // namespace polycalc
