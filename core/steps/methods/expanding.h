#pragma once

#include "core/steps/derivation.h"

namespace polycalc::steps {

/// Multiplies out and collects a line with no variable in a denominator. It ends on the normal form.
void expand(Derivation& derivation);

/// Likewise for any line, fractions too.
void simplify(Derivation& derivation);

/// The working that simplifies the expression.
Derivation simplified(const Expression& expression);

/// The operand's normal form. If it is not typed so, a step that gets there is added.
Expression prepared(const Expression& operand, Steps& steps);

} // namespace polycalc::steps
