#pragma once

#include "core/operations/calculation.h"

namespace polycalc {

/// Fails with `ambiguous` if the calculation has brought in i while an operand has a variable of that name.
void requireOneMeaningOfI(const Request& request, const Calculation& calculation, const Reply& reply);

/// Writes every imaginary unit in the reply with this letter.
void writeImaginaryUnitAs(std::string_view letter, Reply& reply);

} // namespace polycalc
