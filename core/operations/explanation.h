#pragma once

#include "core/operations/calculation.h"

namespace polycalc {

/// The working for a calculation that has given this reply.
steps::Working workingFor(Calculation& calculation, const Operation& operation, const Reply& reply);

} // namespace polycalc
