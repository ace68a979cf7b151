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

Message sentenceForSums(const Expression& line) {
    bool adds = false;
    bool subtracts = false;
    for (const Expression& sum : partsWhere(line, [](const Expression& each) {
             return is(each, Kind::Sum) &&
                    std::ranges::none_of(each.root(), [](Node term) { return contains(term, Kind::Sum); });
         })) {
        for (std::size_t index = 1; index < sum.root().size(); ++index) {
            (sum.root()[index].is(Kind::Negative) ? subtracts : adds) = true;
        }
    }
    if (adds == subtracts) {
        return Message("add-numbers", "Add and subtract.");
    }
    return adds ? Message("only-add", "Add.") : Message("only-subtract", "Subtract.");
}

Expression withoutNegativePowers(const Expression& line) {
    return rewritten(line, [](const Expression& each) -> std::optional<Expression> {
        if (!is(each, Kind::Power) || !is(part(each, 1), Kind::Negative) || !isWholeNumber(each.root()[1][0]) ||
            !isPlainTerm(part(each, 0))) {
            return std::nullopt;
        }
        const Exponent size = (-numberOf(part(each, 1))).toInteger().value_or(1);
        const Rational base = numberOf(part(each, 0));
        return base.isInteger() ? quotientOf(numberExpression("1"), powerOf(shown(base), size))
                                : powerOf(shown(1 / base), size);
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
        {Message("common-denominator-of-numbers", "Write the fractions over their least common denominator, %1."),
         {shown(common)}},
        joined(Kind::Sum, extended));
    derivation.write(sentenceForSums(derivation.line()), shown(numberOf(derivation.line())));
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
    derivation.write(Message("negative-exponent", "A negative exponent means one over the power."),
                     withoutNegativePowers(derivation.line()));
    do {
        toCommonDenominator(derivation);
    } while (pass(Message("powers", "Work out the powers."), {Kind::Power, Kind::Root}) ||
             pass(Message("multiply-numbers", "Multiply."), {Kind::Product, Kind::Times}) ||
             pass(Message("signs", "Simplify the signs."), {Kind::Negative}) ||
             pass(Message("divide-numbers", "Divide, and reduce the fractions."), {Kind::Quotient}) ||
             pass(sentenceForSums(derivation.line()), {Kind::Sum}));
}

} // namespace polycalc::steps
