#pragma once

#include "core/steps/derivation.h"
#include "core/steps/problem.h"

/// Simplifying a line, and the stages of it that other methods use too.
namespace polycalc::steps {

/// Brings any line to its normal form.
void simplify(Derivation& derivation);

/// Likewise with roots and i, or modulo a prime.
void simplify(Derivation& derivation, Domain& domain);
/// Likewise, but it ends on the problem's result, which may be in factors.
void simplifyToResult(Derivation& derivation, const Problem& problem);
/// The working that simplifies the expression.
Derivation simplified(const Expression& expression);

/// The operand's normal form. If it is not typed so, a step that gets there is added.
Expression prepared(const Expression& operand, Steps& steps, Domain& domain = rationals());

/// Multiplies out and collects a line with no variable in a denominator. It ends on the normal form.
void expand(Derivation& derivation);

/// Works out a line with no variables, in the order of operations.
void workOutNumbers(Derivation& derivation);

/// For removing brackets that have at most a minus in front.
Message sentenceForBrackets(const Expression& line);
/// Turns decimals into fractions.
void clearDecimals(Derivation& derivation);

/// Brings a line with no sum to its normal form. False for any other line, and for a number.
bool applyExponentLaws(Derivation& derivation);
/// A quotient as its numerator times the reciprocal of its denominator.
Expression timesReciprocal(const Expression& quotient);
/// All numerators over all denominators.
Expression productOfFractions(const Expressions& factors);
/// Whether it is a fraction with a sum of fractions above or below.
bool isComplexFraction(const Expression& expression);
/// Multiplies such a line, above and below, by the common denominator of its small fractions.
void multiplyThrough(Derivation& derivation);
/// Brings a line with variables in denominators to one fraction, with no fraction above or below.
void toOneFraction(Derivation& derivation);

/// Factors a line that is one such fraction, above and below.
void factorFraction(Derivation& derivation);

/// Cancels what the two sides of such a fraction share, and leaves them factored.
void cancel(Derivation& derivation);

/// Ends a line that is one cancelled fraction on its result in factors.
void finishInFactors(Derivation& derivation, const Expression& result);

} // namespace polycalc::steps
