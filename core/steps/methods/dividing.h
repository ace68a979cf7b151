#pragma once

#include "core/evaluation/domain.h"
#include "core/steps/derivation.h"

namespace polycalc::steps {

/// One step for each term of the quotient. `first` orders the terms as it does for `divide`.
Steps roundsOfDivision(const Polynomial& dividend, const Polynomial& divisor, const std::optional<Variable>& first = {},
                       Domain& domain = rationals());

/// dividend = divisor · quotient + remainder
Expression divisionIdentity(const Expression& dividend, const Expression& divisor, const Expression& quotient,
                            const Expression& remainder);

} // namespace polycalc::steps
