#pragma once

#include "core/algebra/rational_function.h"
#include "core/presentation/term_order.h"
#include "core/syntax/expression.h"

/// The forms in which a textbook leaves an answer.
namespace polycalc {

/// What an answer takes over from the way its question is written.
struct BookStyle {
    TermOrder order = TermOrder::Degree;
    /// The differences, such as 2 − x, that have their leading term last.
    std::vector<Polynomial> backwardDifferences{};
    /// (2/3)x, not 2x/3.
    bool keepsFractionsInFront = false;
};

/// Factored above and below, as far as that is sure to be quick. A difference is turned round where that saves a minus.
Expression inFactors(const RationalFunction& value, const BookStyle& style = {});
/// Each term over its own denominator: x²/2 − 3/x.
Expression inTerms(const RationalFunction& value, const BookStyle& style = {});
/// Whether `inFactors` writes every factor backwards, as in (12 − x)(12 + x).
bool factorsBackwards(const RationalFunction& value, const BookStyle& style);
/// With its last term first.
Expression backwards(const Polynomial& polynomial);
/// With 2x/3 for each (2/3)x.
Expression withTermsAsFractions(const Expression& expression);
/// Whether a full factorization takes only a moment.
bool isQuickToFactor(const Polynomial& polynomial);

} // namespace polycalc
