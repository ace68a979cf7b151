#pragma once

#include "core/steps/values.h"

/// The rules for roots and i. Each rewrites one part of a line, or gives nothing where it does not apply.
namespace polycalc::steps {

using Rewritten = std::optional<Expression>;

Exponent indexOf(const Expression& root);
Expression rootSign(const Expression& radicand, Exponent index = 2);
bool isRadical(const Expression& expression);
bool hasRationalRadicand(const Expression& root);
bool hasNestedRoot(const Expression& expression);
/// It has no sum outside a root, and divides only by rational numbers.
bool isSingleTerm(const Expression& expression);
bool isSumOfTerms(const Expression& expression);
/// With those of inner products, and −1 for a minus.
Expressions factorsOf(const Expression& term);

Rewritten withoutNegativeExponent(const Expression& power);
Rewritten withRootForExponent(const Expression& power);
Rewritten withRadicandWorkedOut(const Expression& root);
Rewritten withoutNegativeRadicand(const Expression& root, bool isOdd);
Rewritten withExactRoot(const Expression& root);
Rewritten withRootsAboveAndBelow(const Expression& root);
/// √72 as √(36 · 2)
Rewritten withPerfectPowerShown(const Expression& root);
Rewritten withPerfectPowerTakenOut(const Expression& root);
/// One number, one power of i, and one root of each index.
Rewritten withTermsMultiplied(const Expression& term);
/// 6i for i·6, where there is nothing to multiply.
Rewritten withNumberFirst(const Expression& term);
/// Whether it has the same square root of a number twice, and no other.
bool hasRootTwice(const Expression& term);
Rewritten withoutInnerBrackets(const Expression& sum);
Rewritten withSquareExpanded(const Expression& power);
Rewritten withConjugatesMultiplied(const Expression& product);
/// The first bracket times the next one, or else times all the other factors.
Rewritten withBracketsMultiplied(const Expression& product);
/// For a product or a power with a fraction in it.
Rewritten asOneFraction(const Expression& expression);
Rewritten underOneRoot(const Expression& quotient);

} // namespace polycalc::steps
