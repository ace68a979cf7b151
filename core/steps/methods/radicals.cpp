// Simplifying a line with roots or i: the first rule that applies anywhere is applied everywhere, until none does.

#include "core/steps/methods/radical_rules.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps {
namespace {

class RadicalSimplifier {
public:
    RadicalSimplifier(Derivation& derivation, Domain& domain) : m_derivation(derivation), m_domain(domain) {}

    void run() {
        constexpr int maxRounds = 80;
        for (int round = 0; round < maxRounds && isRadical(m_derivation.line()) &&
                            (simplifyRoots() || simplifyTerms() || multiplyOut() || rationalise() || cancel());
             ++round) {
        }
    }

private:
    bool apply(const Sentence& sentence, const Rewrite& rule) {
        const Expression before = m_derivation.line();
        // A rule that leaves a part as it is must not hide the parts inside it.
        const Expression after = rewritten(before, [&rule](const Expression& each) {
            const Rewritten outcome = rule(each);
            return outcome && !isSame(*outcome, each) ? outcome : std::nullopt;
        });
        m_derivation.write(sentence, after);
        return !isSame(before, after);
    }

    Expression normalFormOf(const Expression& expression) const {
        return shown(evaluate(expression, m_domain), m_domain);
    }

    template <typename Test>
    bool workOut(const Sentence& sentence, Test applies) {
        return apply(sentence, [&](const Expression& each) {
            return applies(each) ? Rewritten(normalFormOf(each)) : std::nullopt;
        });
    }

    bool simplifyRoots() {
        return apply(Message("exponent-as-root",
                             "In an exponent, a denominator means a root, and a minus means one over the power."),
                     withRootForExponent) ||
               apply(Message("work-out-radicand", "Work out what is under the root."), withRadicandWorkedOut) ||
               apply(
                   {Message("negative-square-root", "Write the square root of a negative number with %1, which is %2."),
                    {imaginaryUnit(), rootSign(shown(Rational(-1)), 2)}},
                   [](const Expression& each) { return withoutNegativeRadicand(each, false); }) ||
               apply(Message("exact-root", "The number under the root is a perfect power, so take the root."),
                     withExactRoot) ||
               apply(Message("negative-odd-root", "An odd root of a negative number is negative."),
                     [](const Expression& each) { return withoutNegativeRadicand(each, true); }) ||
               apply(Message("root-of-fraction", "Take the root of the numerator, and of the denominator."),
                     withRootsAboveAndBelow) ||
               apply(Message("under-one-root", "Divide under one root."), underOneRoot) ||
               (apply(Message("find-perfect-power", "Under the root, split off the largest perfect power."),
                      withPerfectPowerShown) &&
                apply(Message("take-out-perfect-power", "Take its root, and write that in front."),
                      withPerfectPowerTakenOut)) ||
               workOut(Message("lower-index", "Write the root in its simplest form."), hasRationalRadicand);
    }

    bool simplifyTerms() {
        const auto isPowerOf = [](const Expression& each, Kind kind) {
            return is(each, Kind::Power) && is(part(each, 0), kind);
        };
        const Expression i = imaginaryUnit();
        const auto hasLikeTerms = [this](const Expression& sum) {
            return is(sum, Kind::Sum) && isSumOfTerms(sum) &&
                   evaluate(sum, m_domain).numerator().termCount() < sum.root().size();
        };
        return workOut({Message("i-squared", "Use %1."), {equation(powerOf(i, 2), shown(Rational(-1)))}},
                       [&](const Expression& each) { return isSame(each, powerOf(i, 2)); }) ||
               workOut({Message("power-of-i", "Since %1, only the remainder of the exponent divided by 4 counts."),
                        {equation(powerOf(i, 4), shown(Rational(1)))}},
                       [&](const Expression& each) { return isPowerOf(each, Kind::ImaginaryUnit); }) ||
               apply(Message("raise-factors", "Raise each factor to the power."),
                     [&](const Expression& each) -> Rewritten {
                         if (!isPowerOf(each, Kind::Product) || !isRadical(each) || !isSingleTerm(each)) {
                             return std::nullopt;
                         }
                         return joined(Kind::Times, mapped(partsOf(part(each, 0)), [&each](const Expression& factor) {
                                           return Expression(Kind::Power, {factor, part(each, 1)});
                                       }));
                     }) ||
               workOut(Message("powers", "Work out the powers."),
                       [](const Expression& each) {
                           return is(each, Kind::Power) && isSingleTerm(each) && !is(part(each, 0), Kind::Variable);
                       }) ||
               apply(Message("multiply-radical-terms", "Multiply the numbers, and multiply under one root."),
                     [](const Expression& each) {
                         return std::ranges::count_if(factorsOf(each), hasRationalRadicand) > 1
                                    ? withTermsMultiplied(each)
                                    : std::nullopt;
                     }) ||
               apply(Message("multiply-numbers", "Multiply."), withTermsMultiplied) ||
               apply(Message("remove-brackets", "Remove the brackets. A minus in front changes every sign."),
                     withoutInnerBrackets) ||
               workOut(Message("combine-like-terms", "Combine the like terms."), hasLikeTerms);
    }

    bool multiplyOut() {
        const auto hasSimpleRadicand = [this](const Expression& each) {
            return is(each, Kind::Root) && isSumOfTerms(part(each, 0)) &&
                   evaluate(each, m_domain).numerator().termCount() > 1 && !hasNestedRoot(normalFormOf(each));
        };
        return (apply(Message("radicand-is-power", "What is under the root is a perfect power."),
                      [&](const Expression& each) {
                          return hasSimpleRadicand(each)
                                     ? Rewritten(rootSign(powerOf(normalFormOf(each), indexOf(each)), indexOf(each)))
                                     : std::nullopt;
                      }) &&
                workOut(
                    Message("root-undoes-power", "The root undoes the power."),
                    [](const Expression& each) { return is(each, Kind::Root) && is(part(each, 0), Kind::Power); })) ||
               apply({Message("conjugate-product", "These are conjugates. Use %1."),
                      {formula("(a + b)(a - b) = a^2 - b^2")}},
                     withConjugatesMultiplied) ||
               apply({Message("square-of-sum-rule", "Square the bracket, by %1."),
                      {formula("(a + b)^2 = a^2 + 2ab + b^2")}},
                     withSquareExpanded) ||
               apply(Message("each-by-each", "Multiply each term by each term."),
                     [this](const Expression& each) {
                         const Rewritten product = withBracketsMultiplied(each);
                         return product && !isSame(each, normalFormOf(each)) ? product
                                                                             : std::nullopt; // (1 + √2)x stays
                     }) ||
               workOut(Message("multiply-brackets", "Multiply out the brackets."),
                       [](const Expression& each) {
                           return is(each, Kind::Power) && is(part(each, 0), Kind::Sum) &&
                                  isSumOfTerms(part(each, 0)) && numberOf(part(each, 1)) >= 0;
                       }) ||
               apply(Message("multiply-fractions", "Multiply the numerators, and multiply the denominators."),
                     asOneFraction);
    }

    /// What makes a denominator rational, and whether that is its conjugate.
    std::pair<Expression, bool> multiplierFor(const Expression& denominator) const {
        const Expressions terms = partsIf(Kind::Sum, denominator);
        if (terms.size() == 2) {
            const Expression conjugate = sumOf({terms[0], negated(terms[1])});
            if (evaluate(joined(Kind::Product, {denominator, conjugate}), m_domain).isConstant()) {
                return {conjugate, true};
            }
        }
        const Polynomial inverse = m_domain.field().inverse(evaluate(denominator, m_domain).numerator());
        const Expression multiple = withoutMinus(shown(inverse.primitivePart(), m_domain));
        Expressions factors = partsIf(Kind::Product, multiple);
        std::erase_if(factors, [](const Expression& each) { return is(each, Kind::Number); });
        return {productOf(factors), false};
    }

    bool rationalise() {
        Rewritten found;
        rewritten(m_derivation.line(), [&](const Expression& each) -> Rewritten {
            if (!found && is(each, Kind::Quotient) && !hasVariable(part(each, 1)) && isRadical(part(each, 1)) &&
                isSumOfTerms(part(each, 1)) && !evaluate(part(each, 1), m_domain).isConstant()) {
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
            return rewritten(m_derivation.line(), [&](const Expression& each) {
                return isSame(each, old) ? Rewritten(fraction) : std::nullopt;
            });
        };
        const auto [multiplier, isConjugate] = multiplierFor(part(fraction, 1));
        Expressions halves = partsOf(fraction);
        for (Expression& half : halves) {
            half = isNumber(half.root(), "1")
                       ? multiplier
                       : joined(is(multiplier, Kind::Sum) ? Kind::Product : Kind::Times, {half, multiplier});
        }
        m_derivation.write(
            {isConjugate
                 ? Message("times-conjugate", "Multiply above and below by the conjugate of the denominator, %1.")
                 : Message("rationalise", "Multiply above and below by %1, which makes the denominator rational."),
             {multiplier}},
            withFraction(halves));
        for (const std::size_t half : {1U, 0U}) {
            Derivation work(halves[half]);
            simplify(work, m_domain);
            halves[half] = work.line();
            m_derivation.write(half == 1 ? Message("multiply-out-denominator", "Multiply out the denominator.")
                                         : Message("multiply-out-numerator", "Multiply out the numerator."),
                               withFraction(halves), work.steps().size() > 1 ? work.steps() : Steps());
        }
        return true;
    }

    bool cancel() {
        const Expression line = m_derivation.line();
        if (!is(line, Kind::Quotient) || !hasVariable(part(line, 1)) ||
            !std::ranges::all_of(partsOf(line), isSumOfTerms)) {
            return false;
        }
        const Field& field = m_domain.field();
        const auto valueOf = [&](std::size_t half) { return evaluate(part(line, half), m_domain).numerator(); };
        const Polynomial common = field.gcd(valueOf(0), valueOf(1));
        if (isScalar(common)) {
            return false;
        }
        const auto rest = [&](std::size_t half) { return shown(field.quotient(valueOf(half), common), m_domain); };
        const Expression factor = shown(common, m_domain);
        m_derivation.write(Message("factor-both", "Factor, above and below."),
                           Expression(Kind::Quotient, {productOf({factor, rest(0)}), productOf({factor, rest(1)})}));
        return m_derivation.write({Message("cancel", "Cancel the common factor %1."), {factor}},
                                  quotientOf(rest(0), rest(1)));
    }

    Derivation& m_derivation;
    Domain& m_domain;
};

Message lastSentenceFor(const Expression& line) {
    if (is(withoutMinus(line), Kind::Quotient)) {
        return Message("reduce-radical-fraction", "Divide out, and write it in standard form.");
    }
    return isSumOfTerms(line) ? Message("standard-form", "Write it in standard form.")
                              : Message("add-radical-fractions", "Add the fractions over one denominator, and reduce.");
}

} // namespace

void simplify(Derivation& derivation, Domain& domain) {
    const Rational prime = domain.field().characteristic();
    if (prime.isZero()) {
        RadicalSimplifier(derivation, domain).run();
    }
    if (!isRadical(derivation.line())) {
        simplify(derivation);
    }
    const Expression result = shown(evaluate(derivation.line(), domain), domain);
    if (!prime.isZero()) {
        derivation.write(
            {Message("reduce-modulo",
                     "Replace each number by its remainder modulo %1. To divide, multiply by the inverse."),
             {shown(prime)}},
            result);
    } else if (isRadical(derivation.line())) {
        derivation.finish(lastSentenceFor(derivation.line()), result);
    }
}

} // namespace polycalc::steps
