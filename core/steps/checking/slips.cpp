#include "core/steps/checking/slips.h"

#include "core/algebra/fields/generators.h"
#include "core/steps/checking/equality.h"
#include "core/steps/checking/slip_rules.h"

#include <algorithm>

namespace polycalc::steps::checking {
namespace {

using Rule = Expressions (*)(const Expression&);

enum class Scope : std::uint8_t {
    Formula,
    /// The rule turns the new line into the old one, as for a slip in factoring.
    Backwards,
    Statement,
};

struct Slip {
    Rule rule;
    Scope scope;
    MessageLiteral sentence;
    /// The right rule, for the sentence's placeholder.
    std::string_view example{};
};

using namespace slips;

// Where several give the line, the first is named.
constexpr auto slipTable = std::to_array<Slip>({
    {inequalityNotTurned, Scope::Statement,
     MessageLiteral("slip-not-turned", "Multiplying or dividing by a negative number turns the inequality round.")},
    {inequalityTurnedNeedlessly, Scope::Statement,
     MessageLiteral(
         "slip-turned",
         "An inequality turns round only if you swap its sides, or multiply or divide by a negative number.")},
    {multipliedByUnknownSign, Scope::Statement,
     MessageLiteral("slip-unknown-sign",
                    "The denominator may be negative or 0, so an inequality cannot simply be multiplied by it.")},
    {dividedByUnknown, Scope::Statement,
     MessageLiteral("slip-divide-by-unknown",
                    "Do not divide by something that may be 0. Bring everything to one side, and factor.")},
    {negativeRootForgotten, Scope::Statement,
     MessageLiteral("slip-plus-minus", "A positive number has two square roots, so write ±.")},
    {negativeCaseForgotten, Scope::Statement,
     MessageLiteral("slip-absolute", "What stands between the bars may be negative too, so there are two cases.")},
    {impossibleSignsTaken, Scope::Statement,
     MessageLiteral("slip-both-signs", "Both signs work only for an even power that equals a positive number.")},
    {rootsWithSignsOfFactors, Scope::Statement,
     MessageLiteral("slip-root-sign", "A root makes its factor 0, so its sign is the opposite: %1 gives −3."),
     "x + 3 = 0"},
    {productNotZeroSplit, Scope::Statement,
     MessageLiteral("slip-zero-product", "A product splits into cases only when the other side is 0.")},
    {powerOfEachTerm, Scope::Formula,
     MessageLiteral("slip-power-of-sum", "A power of a sum is not the sum of the powers: %1."),
     "(a + b)^2 = a^2 + 2ab + b^2"},
    {powerOfEachTerm, Scope::Backwards,
     MessageLiteral("slip-power-of-sum", "A power of a sum is not the sum of the powers: %1."),
     "(a + b)^2 = a^2 + 2ab + b^2"},
    {rootOfEachTerm, Scope::Formula,
     MessageLiteral("slip-root-of-sum", "A root of a sum is not the sum of the roots.")},
    {rootsMerged, Scope::Formula, MessageLiteral("slip-root-of-sum", "A root of a sum is not the sum of the roots.")},
    {minusNotCarried, Scope::Formula,
     MessageLiteral("slip-minus", "A minus in front of a bracket changes every sign in it: %1."), "-(a - b) = -a + b"},
    {crossTermsLeftOut, Scope::Formula,
     MessageLiteral("slip-cross-terms", "Each term of one bracket multiplies each term of the other: %1."),
     "(a + b)(c + d) = ac + ad + bc + bd"},
    {onlyFirstTermMultiplied, Scope::Formula,
     MessageLiteral("slip-distribute", "A factor multiplies every term in the bracket: %1."), "a(b + c) = ab + ac"},
    {signsInFactorsSwapped, Scope::Backwards,
     MessageLiteral("slip-factor-signs",
                    "The numbers in the brackets are right, but a sign is not. Multiply back to check.")},
    {lostOneRestored, Scope::Backwards,
     MessageLiteral("slip-lost-one", "A term that is taken out whole leaves a 1 in the bracket: %1."),
     "ab + a = a(b + 1)"},
    {onlyFirstTermMultiplied, Scope::Backwards,
     MessageLiteral("slip-common-factor", "A common factor comes out of every term: %1."), "ab + ac = a(b + c)"},
    {minusRaisedWrongly, Scope::Formula,
     MessageLiteral("slip-minus-raised", "A power takes in the minus only if a bracket holds it: %1."), "(-3)^2 = 9"},
    {signOfProductLost, Scope::Formula,
     MessageLiteral("slip-sign-rule", "Two minus signs make a plus, and one makes a minus.")},
    {exponentsMultiplied, Scope::Formula,
     MessageLiteral("slip-exponents-multiplied", "When powers are multiplied, their exponents add: %1."),
     "x^2*x^3 = x^5"},
    {exponentsAdded, Scope::Formula,
     MessageLiteral("slip-exponents-added", "In a power of a power, the exponents multiply: %1."), "(x^2)^3 = x^6"},
    {exponentsDivided, Scope::Formula,
     MessageLiteral("slip-exponents-divided", "When powers are divided, their exponents subtract: %1."),
     "x^6/x^2 = x^4"},
    {negativeExponentAsSign, Scope::Formula,
     MessageLiteral("slip-negative-exponent", "A negative exponent means one over the power: %1."), "x^(-2) = 1/x^2"},
    {zeroExponentAsZero, Scope::Formula, MessageLiteral("slip-zero-exponent", "A power with the exponent 0 is 1.")},
    {exponentAsFactor, Scope::Formula, MessageLiteral("slip-exponent-as-factor", "An exponent counts the factors: %1."),
     "4^3 = 4*4*4"},
    {numberNotRaised, Scope::Formula,
     MessageLiteral("slip-number-not-raised", "The power applies to the number too: %1."), "(3x)^2 = 9x^2"},
    {cancelledFromSum, Scope::Formula,
     MessageLiteral("slip-cancel",
                    "Only a factor of the whole top and the whole bottom cancels, never one term of a sum.")},
    {onlyOneTermDivided, Scope::Formula,
     MessageLiteral("slip-divide-one-term", "The denominator divides every term on top: %1."), "(a + b)/c = a/c + b/c"},
    {denominatorsAdded, Scope::Formula,
     MessageLiteral("slip-denominators-added",
                    "Denominators are never added. Write the fractions over a common denominator first.")},
    {numeratorsNotScaled, Scope::Formula,
     MessageLiteral("slip-numerators", "Multiply the top of each fraction by the same as its bottom.")},
    {divisorNotInverted, Scope::Formula,
     MessageLiteral("slip-not-inverted", "To divide by a fraction, turn it upside down and multiply.")},
    {innerDerivativeLeftOut, Scope::Formula,
     MessageLiteral("slip-chain-rule", "By the chain rule, multiply by the derivative of what is in the bracket too.")},
    {factorsDerivedAlone, Scope::Formula,
     MessageLiteral("slip-product-rule", "The derivative of a product uv is u′v + uv′, not u′v′.")},
    {quotientRuleMuddled, Scope::Formula,
     MessageLiteral("slip-quotient-rule", "The derivative of a quotient u/v is (u′v − uv′)/v².")},
    {constantKeptInDerivative, Scope::Formula,
     MessageLiteral("slip-constant-derivative", "The derivative of a constant is 0.")},
    {powerRuleMuddled, Scope::Formula,
     MessageLiteral("slip-power-rule", "To differentiate a power, multiply by the exponent and then lower it by 1.")},
    {integralNotDivided, Scope::Formula,
     MessageLiteral("slip-integral-power",
                    "To integrate a power, raise the exponent by 1 and divide by the new exponent.")},
    {derivedInPlaceOfIntegrated, Scope::Formula,
     MessageLiteral("slip-derived", "This is the derivative, not the integral.")},
    {signOfCoefficientLost, Scope::Statement,
     MessageLiteral("slip-sign-of-quotient",
                    "Divide by the whole coefficient, with its sign, and mind the sign of the result.")},
    {dividedUpsideDown, Scope::Statement,
     MessageLiteral("slip-upside-down", "Divide by the number in front of the unknown, not the other way round.")},
    {wrongInverseOperation, Scope::Statement,
     MessageLiteral("slip-inverse", "Undo a multiplication by dividing, and a division by multiplying.")},
    {movedWithItsSign, Scope::Statement,
     MessageLiteral("slip-move", "A term that moves to the other side changes its sign.")},
    {termNotCleared, Scope::Statement,
     MessageLiteral("slip-term-not-cleared", "The common denominator multiplies every term, on both sides.")},
    {termNotDivided, Scope::Statement, MessageLiteral("slip-term-not-divided", "Divide every term, on both sides.")},
    {squareCompletedOnOneSide, Scope::Statement,
     MessageLiteral("slip-one-side", "What completes the square must be added to the other side too.")},
    {sidesSquaredWrongly, Scope::Statement, MessageLiteral("slip-squaring", "Square both sides, and each as a whole.")},
    {formulaWithPlusB, Scope::Statement,
     MessageLiteral("slip-minus-b", "The formula starts with −b, which has the opposite sign of b.")},
    {formulaWithWrongDiscriminant, Scope::Statement,
     MessageLiteral("slip-discriminant", "Mind the signs in %1. Put negative numbers in brackets."), "b^2 - 4ac"},
    {formulaWithWrongDenominator, Scope::Statement,
     MessageLiteral("slip-two-a", "The whole top of the formula is divided by 2a.")},
    {likeTermsMultiplied, Scope::Formula,
     MessageLiteral("slip-like-terms", "When like terms are added, the exponent stays: %1."), "2x + 3x = 5x"},
    {unlikeTermsMerged, Scope::Formula,
     MessageLiteral("slip-unlike-terms",
                    "Only like terms combine: those with the same letters and the same exponents.")},
});

/// The whole line with the slip made at one place.
Expressions withOneSlip(const Expression& whole, Rule rule) {
    Expressions outcomes = orEmpty([&] { return rule(whole); });
    const bool isCalculus = is(whole, Kind::Derivative) || is(whole, Kind::Integral);
    for (std::size_t position = 0; position < (isCalculus ? 1 : whole.root().size()); ++position) {
        for (const Expression& inner : withOneSlip(part(whole, position), rule)) {
            outcomes.push_back(withPart(whole, position, inner));
        }
    }
    return outcomes;
}

/// Those, and the line with the same slip made everywhere.
Expressions outcomesOf(const Expression& whole, Rule rule) {
    Expressions outcomes = withOneSlip(whole, rule);
    if (outcomes.size() > 1) {
        outcomes.push_back(rewritten(whole, [rule](const Expression& each) {
            const Expressions own = orEmpty([&] { return rule(each); });
            return own.empty() ? std::nullopt : std::optional(own.front());
        }));
    }
    return outcomes;
}

/// Each slip multiplies it out in many ways.
bool isSmall(const Expression& line) {
    constexpr std::size_t maxWeight = 250;
    const auto isHighPower = [](const Expression& each) {
        return is(each, Kind::Power) && !contains(each.root()[1], Kind::Quotient) &&
               withoutMinus(part(each, 1)).weight() > 2;
    };
    return line.weight() <= maxWeight && !hasPart(line, isHighPower);
}

/// A slip that changes nothing explains nothing.
bool leadsTo(const Expressions& outcomes, const Expression& source, const Expression& target, const Equality& test) {
    return std::ranges::any_of(outcomes, [&](const Expression& each) {
        return orEmpty([&] { return test(each, target) && !test(each, source); });
    });
}

/// Tries all slips with each test in turn; those that work backwards only with the first.
std::optional<Sentence> firstSlip(const Expression& before, const Expression& after, bool takesStatements,
                                  const std::vector<Equality>& tests) {
    if (!isSmall(before) || !isSmall(after)) {
        return std::nullopt;
    }
    const auto sourceOf = [&](const Slip& slip) { return slip.scope == Scope::Backwards ? after : before; };
    std::vector<Expressions> outcomes;
    std::ranges::transform(slipTable, std::back_inserter(outcomes), [&](const Slip& slip) {
        return slip.scope == Scope::Statement && !takesStatements ? Expressions()
                                                                  : outcomesOf(sourceOf(slip), slip.rule);
    });
    for (const Equality& test : tests) {
        for (std::size_t index = 0; index < slipTable.size(); ++index) {
            const Slip& slip = slipTable.at(index);
            const bool isForward = slip.scope != Scope::Backwards;
            if ((isForward || &test == &tests.front()) &&
                leadsTo(outcomes[index], sourceOf(slip), isForward ? after : before, test)) {
                return Sentence(slip.sentence,
                                slip.example.empty() ? Expressions() : Expressions{formula(slip.example)});
            }
        }
    }
    return std::nullopt;
}

/// Pairs off the cases of two statements, each a single relation that may be turned round.
Equality caseByCase(const Equality& areAlike) {
    return [areAlike](const Expression& one, const Expression& other) {
        const auto match = [&areAlike](const Expression& left, const Expression& right) {
            if (!isSingleRelation(left) || !isSingleRelation(right)) {
                return false;
            }
            const Expression turned = relation(reversed(right.root().kind()), part(right, 1), part(right, 0));
            return (left.root().kind() == right.root().kind() && areAlike(left, right)) ||
                   (left.root().kind() == turned.root().kind() && areAlike(left, turned));
        };
        const bool areChains = is(one, Kind::Conjunction) && is(other, Kind::Conjunction);
        const Expressions own = areChains ? relationsOf(one) : casesOf(one);
        const Expressions others = areChains ? relationsOf(other) : casesOf(other);
        const auto allMatch = [&match](const Expressions& these, const Expressions& those) {
            return std::ranges::all_of(these, [&](const Expression& each) {
                return std::ranges::any_of(those, [&](const Expression& partner) { return match(each, partner); });
            });
        };
        return own.size() == others.size() && allMatch(own, others) && (own.size() == 1 || allMatch(others, own));
    };
}

Equality sideBySide(Radicals& domain) {
    return caseByCase([&domain](const Expression& one, const Expression& other) {
        Radicals numbers = domain; // the roots of a slip are of no further use
        return areEqual(part(one, 0), part(other, 0), numbers) && areEqual(part(one, 1), part(other, 1), numbers);
    });
}

} // namespace

std::optional<Sentence> slipInFormula(const Expression& before, const Expression& after, const Equality& areEqual) {
    return firstSlip(before, after, false, {areEqual});
}

std::optional<Sentence> slipInSide(const Expression& before, const Expression& after, Radicals& domain) {
    return firstSlip(before, after, false, {sideBySide(domain)});
}

/// The line may have gone on from the slip. The less it has, the surer the name.
std::optional<Sentence> slipInStatement(const Expression& before, const Expression& after, const Solver& solver) {
    const auto ratioIs = [&solver](bool isOne) {
        return caseByCase([&solver, isOne](const Expression& one, const Expression& other) {
            Radicals numbers = solver.domain();
            const RationalFunction left = evaluate(differenceOf(part(one, 0), part(one, 1)), numbers);
            const RationalFunction right = evaluate(differenceOf(part(other, 0), part(other, 1)), numbers);
            const RationalFunction ratio = numbers.field().ratio(left, right);
            return isOne ? ratio == Polynomial(1)
                         : !isScalar(left) && ratio.isConstant() && ratio.numerator().content() > 0;
        });
    };
    const auto bySolutions = [&solver](const Expression& one, const Expression& other) {
        Radicals numbers = solver.domain();
        const Solver own(numbers, lettersIn(other));
        return lettersIn(other).size() == 1 && own.areEquivalent(one, other) && own.hasSolutions(one);
    };
    return firstSlip(before, after, true, {sideBySide(solver.domain()), ratioIs(true), ratioIs(false), bySolutions});
}

} // namespace polycalc::steps::checking
