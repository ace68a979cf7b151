#pragma once

#include "core/steps/derivation.h"

/// Simplifying a line, and the stages of it that other methods use too.
namespace polycalc::steps {

/// Brings any line to its normal form.
void simplify(Derivation& derivation);

/// Likewise with roots and i, or modulo a prime.
void simplify(Derivation& derivation, Domain& domain);
/// The working that simplifies the expression.
Derivation simplified(const Expression& expression);

/// The operand's normal form. If it is not typed so, a step that gets there is added.
Expression prepared(const Expression& operand, Steps& steps, Domain& domain = rationals());

/// Multiplies out and collects a line with no variable in a denominator. It ends on the normal form.
void expand(Derivation& derivation);

/// Works out a line with no variables, in the order of operations.
void workOutNumbers(Derivation& derivation);

/// Turns decimals into fractions.
void clearDecimals(Derivation& derivation);

/// Brings a line with variables in denominators to one fraction, with no fraction above or below.
void toOneFraction(Derivation& derivation);

/// Factors a line that is one such fraction, above and below.
void factorFraction(Derivation& derivation);

/// Cancels what the two sides of such a fraction share, and leaves them factored.
void cancel(Derivation& derivation);

/// Where the operands divide by zero, as a remark; nothing if they never do.
Steps valuesLeftOut(const Expressions& operands);

} // namespace polycalc::steps
