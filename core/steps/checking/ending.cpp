#include "core/algebra/division.h"
#include "core/steps/checking/line.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/shapes.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

bool isFullyFactored(const Expression& expression) {
    Expressions terms;
    for (const Expression& each : partsIf(Kind::Product, withoutMinus(expression))) {
        const Expression base = is(each, Kind::Power) ? part(each, 0) : each;
        if (isMonomial(each)) {
            terms.push_back(each);
        } else if (!isCollected(base) || !isIrreducible(polynomialOf(base)) ||
                   abs(polynomialOf(base).content()).numerator() != 1) {
            return false;
        }
    }
    return isPlainTerm(productOf(terms));
}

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

bool isSolved(const Expression& equation) {
    const auto isolates = [](const Expression& side, const Expression& other) {
        return is(side, Kind::Variable) &&
               !std::ranges::binary_search(variablesOf(other.root()), Variable(side.root().text()));
    };
    return isolates(part(equation, 0), part(equation, 1)) || isolates(part(equation, 1), part(equation, 0));
}

} // namespace

Sentence endingOf(const Line& line, bool endsAChain, Domain& domain) {
    const Expression last = line.alternatives.front();
    if (line.isEquation() && !endsAChain) {
        if (!hasVariable(line.whole())) {
            return evaluate(last, domain).isZero()
                       ? Message("ends-always", "The last line is always true, so every value is a solution.")
                       : Message("ends-never", "The last line is never true, so there is no solution.");
        }
        return std::ranges::all_of(line.alternatives, isSolved)
                   ? Message("ends-solved", "The equation is solved.")
                   : Message("ends-unsolved", "The equation is not solved yet.");
    }
    try {
        if (const Expression value = line.isEquation() ? part(last, 1) : last; hasRadicals(value.root())) {
            const Expression simplest = shown(evaluate(value, domain), domain);
            if (!hasRadicals(simplest.root())) {
                return Message("ends-unfinished", "The last line is not yet fully simplified, and not fully factored.");
            }
            return isReordering(partsIf(Kind::Sum, value), partsIf(Kind::Sum, simplest))
                       ? Message("ends-simplest", "The last line is fully simplified.")
                       : Message("ends-unknown", "PolyCalc cannot tell whether the last line is in its simplest form.");
        }
        // Decimals are as simple as fractions.
        return endingOfExpression(withoutDecimals(line.isEquation() ? part(last, 1) : last));
    } catch (const NoWorking&) {
        return Message("ends-unknown", "PolyCalc cannot tell whether the last line is in its simplest form.");
    }
}

} // namespace polycalc::steps
