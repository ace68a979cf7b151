#pragma once

#include "core/steps/problem.h"

/// The working for each operation. Each throws NoWorking where it has none.
namespace polycalc::steps {

Working explainNormalize(const Problem& problem);
Working explainAdd(const Problem& problem);
Working explainSubtract(const Problem& problem);
Working explainMultiply(const Problem& problem);
Working explainDivide(const Problem& problem);
Working explainGcd(const Problem& problem);
Working explainLcm(const Problem& problem);
Working explainCompose(const Problem& problem);
Working explainEvaluate(const Problem& problem);
Working explainIsRoot(const Problem& problem);
Working explainFactor(const Problem& problem);
Working explainDerive(const Problem& problem);
Working explainIntegrate(const Problem& problem);
Working explainSolve(const Problem& problem);
Working explainCompleteSquare(const Problem& problem);
Working explainApart(const Problem& problem);
Working explainCollect(const Problem& problem);
Working explainHorner(const Problem& problem);
Working explainDiscriminant(const Problem& problem);
Working explainResultant(const Problem& problem);
Working explainInterpolate(const Problem& problem);
Working explainFit(const Problem& problem);
Working explainTidy(const Problem& problem);
Working explainParts(const Problem& problem);
Working explainDegree(const Problem& problem);

Working explainGcdInField(const Problem& problem);
Working explainDeriveInField(const Problem& problem);
Working explainIntegrateInField(const Problem& problem);
Working explainFactorInField(const Problem& problem);
Working explainRootsModulo(const Problem& problem);

} // namespace polycalc::steps
