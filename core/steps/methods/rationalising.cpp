#include "core/steps/methods/rationalising.h"

#include "core/steps/methods/radical_rules.h"
#include "core/steps/methods/simplifying.h"

#include <utility>

namespace polycalc::steps {
namespace {

/// What makes a denominator rational, and whether that is its conjugate.
std::pair<Expression, bool> multiplierFor(const Expression& denominator, Domain& domain) {
    const Expressions terms = partsIf(Kind::Sum, denominator);
    if (terms.size() == 2) {
        const Expression conjugate = sumOf({terms[0], negated(terms[1])});
        if (evaluate(joined(Kind::Product, {denominator, conjugate}), domain).isConstant()) {
            return {conjugate, true};
        }
    }
    const Polynomial inverse = domain.field().inverse(evaluate(denominator, domain).numerator());
    const Expression multiple = withoutMinus(shown(inverse.primitivePart(), domain));
    Expressions factors = partsIf(Kind::Product, multiple);
    std::erase_if(factors, [](const Expression& each) { return is(each, Kind::Number); });
    return {productOf(factors), false};
}

} // namespace

bool rationalise(Derivation& derivation, Domain& domain) {
    Rewritten found;
    rewritten(derivation.line(), [&](const Expression& each) -> Rewritten {
        if (!found && is(each, Kind::Quotient) && !hasVariable(part(each, 1)) && isRadical(part(each, 1)) &&
            isSumOfTerms(part(each, 1)) && !evaluate(part(each, 1), domain).isConstant()) {
            found = each;
        }
        return std::nullopt;
    });
    if (!found) {
        return false;
    }
    Expression fraction = *found;
    const auto withFraction = [&](const Expressions& halves) {
        const Expression old = std::exchange(fraction, Expression(Kind::Quotient, halves));
        return rewritten(derivation.line(), [&](const Expression& each) {
            return isSame(each, old) ? Rewritten(fraction) : std::nullopt;
        });
    };
    const auto [multiplier, isConjugate] = multiplierFor(part(fraction, 1), domain);
    Expressions halves = partsOf(fraction);
    for (Expression& half : halves) {
        half = isNumber(half.root(), "1")
                   ? multiplier
                   : joined(is(multiplier, Kind::Sum) ? Kind::Product : Kind::Times, {half, multiplier});
    }
    const Message byTerm =
        isSame(multiplier, imaginaryUnit())
            ? Message("make-real", "Multiply the top and the bottom by %1, to make the denominator real.")
            : Message("rationalise", "Multiply the top and the bottom by %1, to make the denominator rational.");
    derivation.write({isConjugate ? Message("times-conjugate",
                                            "Multiply the top and the bottom by the conjugate of the denominator, %1.")
                                  : byTerm,
                      {multiplier}},
                     withFraction(halves));
    if (const Rewritten squares = withConjugatesMultiplied(halves[1])) {
        halves[1] = *squares;
        derivation.write(
            {Message("conjugate-denominator", "In the denominator, use %1."), {formula("(a + b)(a - b) = a^2 - b^2")}},
            withFraction(halves));
    }
    Steps details;
    for (Expression& half : halves) {
        Derivation work(half);
        simplify(work, domain);
        if (work.steps().size() > 1) {
            details.push_back(
                identity({Message("simplify-row", "Simplify %1."), {half}}, chain({half, work.line()}), work.steps()));
        }
        half = work.line();
    }
    derivation.write(Message("multiply-out-fraction", "Multiply out the numerator and the denominator."),
                     withFraction(halves), details);
    return true;
}

} // namespace polycalc::steps
