#pragma once

#include "core/steps/checking/forms.h"

/// Each rule gives what a part of a line can turn into by one kind of slip. It may throw where it does not apply.
namespace polycalc::steps::checking::slips {

Expressions powerOfEachTerm(const Expression& each);
Expressions rootOfEachTerm(const Expression& each);
Expressions rootsMerged(const Expression& each);
Expressions minusNotCarried(const Expression& each);
Expressions onlyFirstTermMultiplied(const Expression& each);
Expressions crossTermsLeftOut(const Expression& each);
Expressions signsInFactorsSwapped(const Expression& each);
Expressions lostOneRestored(const Expression& each);
Expressions signOfProductLost(const Expression& each);
Expressions minusRaisedWrongly(const Expression& each);
Expressions exponentsMultiplied(const Expression& each);
Expressions exponentsAdded(const Expression& each);
Expressions exponentsDivided(const Expression& each);
Expressions exponentAsFactor(const Expression& each);
Expressions negativeExponentAsSign(const Expression& each);
Expressions zeroExponentAsZero(const Expression& each);
Expressions numberNotRaised(const Expression& each);
Expressions likeTermsMultiplied(const Expression& each);
Expressions unlikeTermsMerged(const Expression& each);
Expressions onlyOneTermDivided(const Expression& each);
Expressions cancelledFromSum(const Expression& each);
Expressions denominatorsAdded(const Expression& each);
Expressions numeratorsNotScaled(const Expression& each);
Expressions divisorNotInverted(const Expression& each);

Expressions innerDerivativeLeftOut(const Expression& each);
Expressions factorsDerivedAlone(const Expression& each);
Expressions quotientRuleMuddled(const Expression& each);
Expressions powerRuleMuddled(const Expression& each);
Expressions constantKeptInDerivative(const Expression& each);
Expressions integralNotDivided(const Expression& each);
Expressions derivedInPlaceOfIntegrated(const Expression& each);

Expressions inequalityNotTurned(const Expression& each);
Expressions inequalityTurnedNeedlessly(const Expression& each);
Expressions multipliedByUnknownSign(const Expression& each);
Expressions dividedByUnknown(const Expression& each);
Expressions negativeRootForgotten(const Expression& each);
Expressions negativeCaseForgotten(const Expression& each);
Expressions impossibleSignsTaken(const Expression& each);
Expressions rootsWithSignsOfFactors(const Expression& each);
Expressions productNotZeroSplit(const Expression& each);
Expressions signOfCoefficientLost(const Expression& each);
Expressions dividedUpsideDown(const Expression& each);
Expressions wrongInverseOperation(const Expression& each);
Expressions termNotCleared(const Expression& each);
Expressions termNotDivided(const Expression& each);
Expressions movedWithItsSign(const Expression& each);
Expressions squareCompletedOnOneSide(const Expression& each);
Expressions sidesSquaredWrongly(const Expression& each);
Expressions formulaWithPlusB(const Expression& each);
Expressions formulaWithWrongDiscriminant(const Expression& each);
Expressions formulaWithWrongDenominator(const Expression& each);

/// With another operand at this position.
Expression withPart(const Expression& whole, std::size_t position, const Expression& replacement);

} // namespace polycalc::steps::checking::slips
