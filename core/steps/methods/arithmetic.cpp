#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

/// Works out each part of one of these kinds whose own parts are plain numbers.
Expression withWorkedOut(const Expression& line, std::initializer_list<Kind> kinds) {
    return rewritten(line, [kinds](const Expression& each) -> std::optional<Expression> {
        // A product takes the sign in front of it along, so that − 3(−2) becomes + 6 at once.
        const Expression core =
            is(withoutMinus(each), Kind::Product) || is(withoutMinus(each), Kind::Times) ? withoutMinus(each) : each;
        const bool isReady = std::ranges::count(kinds, core.root().kind()) > 0 && !isPlainTerm(each) &&
                             std::ranges::all_of(partsOf(core), isPlainTerm);
        return isReady ? std::optional(shown(numberOf(each))) : std::nullopt;
    });
}

void toCommonDenominator(Derivation& derivation) {
    const Expressions terms = partsIf(Kind::Sum, derivation.line());
    if (terms.size() < 2 || !std::ranges::all_of(terms, isPlainTerm)) {
        return;
    }
    Rational common = 1;
    for (const Expression& term : terms) {
        common = lcm(common, numberOf(term).denominator());
    }
    const Expressions extended = mapped(terms, [&common](const Expression& term) {
        return numberOf(term).isZero() ? term : quotientOf(shown(numberOf(term) * common), shown(common));
    });
    derivation.write(
        {Message("common-denominator-of-numbers", "Bring the numbers to the common denominator %1."), {shown(common)}},
        joined(Kind::Sum, extended));
    derivation.write(Message("add-numbers", "Add and subtract."), shown(numberOf(derivation.line())));
}

} // namespace

void clearDecimals(Derivation& derivation) {
    derivation.write(Message("decimals", "Write the decimals as fractions."), withoutDecimals(derivation.line()));
}

void workOutNumbers(Derivation& derivation) {
    const auto pass = [&derivation](const Message& sentence, std::initializer_list<Kind> kinds) {
        const Expression before = derivation.line();
        derivation.write(sentence, withWorkedOut(before, kinds));
        return !isSame(before, derivation.line());
    };
    clearDecimals(derivation);
    do {
        toCommonDenominator(derivation);
    } while (pass(Message("powers", "Work out the powers."), {Kind::Power, Kind::Root}) ||
             pass(Message("multiply-numbers", "Multiply."), {Kind::Product, Kind::Times}) ||
             pass(Message("signs", "Settle the signs."), {Kind::Negative}) ||
             pass(Message("divide-numbers", "Divide, and reduce the fractions."), {Kind::Quotient}) ||
             pass(Message("add-numbers", "Add and subtract."), {Kind::Sum}));
}

} // namespace polycalc::steps
