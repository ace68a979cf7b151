#include "core/steps/checking/ending.h"
#include "core/algebra/division.h"
#include "core/steps/checking/answer_forms.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/shapes.h"

#include <algorithm>

namespace polycalc::steps::checking {
namespace {

Sentence endingOfExpression(const Expression& expression) {
    const Expression size = withoutMinus(expression);
    Expressions halves = {expression};
    bool isReduced = !isFractional(expression);
    if (is(size, Kind::Quotient) && !isMonomial(size) && std::ranges::none_of(partsOf(size), isFractional)) {
        halves = partsOf(size);
        isReduced = gcd(polynomialOf(halves[0]), polynomialOf(halves[1])) == 1;
    }
    const bool isSimple = isReduced && std::ranges::all_of(halves, isCollected);
    const bool isFactored = isReduced && std::ranges::all_of(halves, isFullyFactored);
    if (isSimple) {
        return isFactored ? Message("ends-final", "The last line is fully simplified, and does not factor any further.")
                          : Message("ends-simplified", "The last line is fully simplified. It could also be factored.");
    }
    return isFactored
               ? Message("ends-factored", "The last line is fully factored.")
               : Message("ends-unfinished", "The last line is not yet fully simplified, and not fully factored.");
}

} // namespace

Sentence endingOf(const ValueChain& chain, Domain& domain) {
    const Expression& last = chain.last();
    if (contains(last.root(), Kind::Derivative) || contains(last.root(), Kind::Integral)) {
        return Message("ends-not-worked-out", "The last line is not worked out yet.");
    }
    if (chain.isIntegral()) {
        return Message("ends-integrated", "The integral is found.");
    }
    if (hasRadicals(last.root())) {
        const Expression simplest = shown(evaluate(last, domain), domain);
        if (!hasRadicals(simplest.root())) {
            return Message("ends-unfinished", "The last line is not yet fully simplified, and not fully factored.");
        }
        return isSimplified(last, domain) ? Message("ends-simplest", "The last line is fully simplified.")
                                          : throw NoWorking();
    }
    // Decimals are as simple as fractions.
    return endingOfExpression(withoutDecimals(last));
}

} // namespace polycalc::steps::checking
