// Simplifying a line with roots or i: the first rule that applies anywhere is applied everywhere, until none does.

#include "core/steps/methods/radical_rules.h"
#include "core/steps/methods/rationalising.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

class RadicalSimplifier {
public:
    RadicalSimplifier(Derivation& derivation, Domain& domain) : m_derivation(derivation), m_domain(domain) {}

    void run() {
        constexpr int maxRounds = 80;
        for (int round = 0; round < maxRounds && isRadical(m_derivation.line()) &&
                            (joinPowers() || simplifyRoots() || simplifyTerms() || multiplyOut() ||
                             rationalise(m_derivation, m_domain) || cancel());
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
        if (!isSame(before, after)) {
            m_derivation.write(sentence, rewritten(after, withNumberFirst));
        }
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

    /// The outermost parts of the line that the rule changes.
    Expressions partsFor(const Rewrite& rule) const {
        return partsWhere(m_derivation.line(), [&rule](const Expression& each) { return rule(each).has_value(); });
    }

    bool takeExactRoots() {
        const Expressions reasons = mapped(partsFor(withExactRoot), [](const Expression& root) {
            return equation(powerOf(withExactRoot(root).value_or(root), indexOf(root)), part(root, 0));
        });
        return !reasons.empty() && apply({reasons.size() == 1 ? Message("exact-root", "Take the root, using %1.")
                                                              : Message("exact-roots", "Take the roots, using %1."),
                                          {joined(Kind::Series, reasons)}},
                                         withExactRoot);
    }

    bool takeOutPerfectPowers() {
        const Expressions roots = partsFor(withPerfectPowerShown);
        const auto allHave = [&roots](Exponent index) {
            return std::ranges::all_of(roots, [index](const Expression& each) { return indexOf(each) == index; });
        };
        Message sentence = allHave(3)
                               ? Message("find-perfect-cube", "Under the root, split off the largest perfect cube.")
                               : Message("find-perfect-power",
                                         "Under the root, split off the largest factor whose root is a whole number.");
        if (allHave(2)) {
            sentence = Message("find-perfect-square", "Under the root, split off the largest perfect square.");
        }
        return apply(sentence, withPerfectPowerShown) &&
               apply(Message("take-out-perfect-power", "Take its root, and write that in front."),
                     withPerfectPowerTakenOut);
    }

    bool multipliesRoots() const {
        return !partsWhere(m_derivation.line(), [](const Expression& each) {
                    return isSingleTerm(each) && std::ranges::count_if(factorsOf(each), hasRationalRadicand) > 1;
                }).empty();
    }

    bool multiplyTerms() {
        Message sentence = multipliesRoots()
                               ? Message("multiply-radical-terms",
                                         "Multiply the numbers outside the roots, and multiply those under the roots.")
                               : Message("multiply-numbers", "Multiply.");
        if (!partsWhere(m_derivation.line(), hasRootTwice).empty()) {
            sentence = Message("root-times-itself", "Multiply. A square root times itself is the number under it.");
        }
        return apply(sentence, withTermsMultiplied);
    }

    /// For a line that multiplies or divides powers of one whole number.
    bool joinPowers() {
        const Expression line = m_derivation.line();
        const bool divides = is(line, Kind::Quotient);
        const Expressions powers = divides ? partsOf(line) : factorsOf(line);
        const auto hasFirstBase = [&powers](const Expression& each) {
            return is(each, Kind::Power) && isWholeNumber(each.root()[0]) && !isNumber(each.root()[0], "0") &&
                   isSame(part(each, 0), part(powers.front(), 0));
        };
        if (powers.size() < 2 || !std::ranges::all_of(powers, hasFirstBase)) {
            return false;
        }
        const Expressions exponents = mapped(powers, [](const Expression& each) { return part(each, 1); });
        const Expression total = divides ? differenceOf(exponents[0], exponents[1]) : joined(Kind::Sum, exponents);
        const Expression base = part(powers.front(), 0);
        m_derivation.write(
            divides ? Message("quotient-of-number-powers", "The bases are the same, so subtract the exponents.")
                    : Message("product-of-number-powers", "The bases are the same, so add the exponents."),
            Expression(Kind::Power, {base, total}));
        return m_derivation.write(Message("work-out-exponents", "Work out the exponents."),
                                  numberOf(total) == 1 ? base
                                                       : Expression(Kind::Power, {base, shown(numberOf(total))}));
    }

    /// As in (5√8)², where simplifying the root first would be a detour.
    bool powerUndoesRoot() const {
        return std::ranges::any_of(factorsOf(m_derivation.line()), [](const Expression& power) {
            return is(power, Kind::Power) && isSingleTerm(power) &&
                   std::ranges::any_of(factorsOf(part(power, 0)), [&power](const Expression& each) {
                       return is(each, Kind::Root) && isWholeNumber(each.root()[0]) &&
                              isSame(part(each, 1), part(power, 1));
                   });
        });
    }

    bool simplifyRoots() {
        if (powerUndoesRoot()) {
            return false;
        }
        const bool hasPower = std::ranges::any_of(partsFor(withRootForExponent), [](const Expression& each) {
            return numberOf(part(each, 1)).numerator() != 1;
        });
        return apply(Message("negative-exponent", "A negative exponent means one over the power."),
                     withoutNegativeExponent) ||
               apply(hasPower ? Message("exponent-as-root-and-power",
                                        "The denominator of the exponent gives a root, and its numerator a power.")
                              : Message("exponent-as-root", "A fraction in the exponent stands for a root."),
                     withRootForExponent) ||
               apply(Message("work-out-radicand", "Work out what is under the root."), withRadicandWorkedOut) ||
               apply(
                   {Message("negative-square-root", "Write the square root of a negative number with %1, which is %2."),
                    {imaginaryUnit(), rootSign(shown(Rational(-1)), 2)}},
                   [](const Expression& each) { return withoutNegativeRadicand(each, false); }) ||
               takeExactRoots() || apply(Message("under-one-root", "Divide under one root."), underOneRoot) ||
               apply(Message("negative-odd-root", "An odd root of a negative number is negative."),
                     [](const Expression& each) { return withoutNegativeRadicand(each, true); }) ||
               apply(Message("root-of-fraction", "Take the root of the numerator, and of the denominator."),
                     withRootsAboveAndBelow) ||
               (isSingleTerm(m_derivation.line()) && multipliesRoots() && multiplyTerms()) || takeOutPerfectPowers() ||
               workOut(Message("lower-index", "The number under the root is itself a power, so a lower root will do."),
                       hasRationalRadicand);
    }

    /// i²³ as (i⁴)⁵·i³, and then as 1⁵·(−i).
    bool reducePowersOfI() {
        const Expression i = imaginaryUnit();
        const auto exponentOf = [](const Expression& each) {
            return is(each, Kind::Power) && is(part(each, 0), Kind::ImaginaryUnit)
                       ? numberOf(part(each, 1)).toInteger().value_or(0)
                       : 0;
        };
        const auto inFours = [&](const Expression& each, bool showsFours) -> Rewritten {
            const Exponent exponent = exponentOf(each);
            const Expression fours = powerOf(powerOf(i, 4), exponent / 4);
            if (exponent < 4 || !showsFours) {
                return exponent < 4 ? Rewritten() : signedPower(i, exponent % 4);
            }
            return exponent % 4 == 0 ? fours : joined(Kind::Times, {fours, powerOf(i, exponent % 4)});
        };
        const Expression line = m_derivation.line();
        apply({Message("split-power-of-i", "Split off as many factors %1 as you can."), {powerOf(i, 4)}},
              [&](const Expression& each) { return inFours(each, true); });
        const auto use = [&](Exponent exponent, const Expression& value) {
            return Sentence(Message("i-squared", "Use %1."),
                            {exponent == 3 ? chain({powerOf(i, 3), joined(Kind::Times, {powerOf(i, 2), i}), value})
                                           : equation(powerOf(i, exponent), value)});
        };
        return m_derivation.write(use(4, numberExpression("1")),
                                  rewritten(line, [&](const Expression& each) { return inFours(each, false); })) ||
               workOut(use(3, negated(i)), [&](const Expression& each) { return exponentOf(each) == 3; }) ||
               workOut(use(2, shown(Rational(-1))), [&](const Expression& each) { return exponentOf(each) == 2; });
    }

    bool simplifyTerms() {
        const auto isPowerOfTerm = [](const Expression& each) {
            return is(each, Kind::Power) && isSingleTerm(each) && !is(part(each, 0), Kind::Variable) &&
                   !is(part(each, 0), Kind::ImaginaryUnit);
        };
        // The power of i stays, for a step of its own.
        const auto raised = [&](const Expression& each) -> Rewritten {
            if (!isPowerOfTerm(each) || !contains(each.root(), Kind::ImaginaryUnit)) {
                return isPowerOfTerm(each) ? Rewritten(normalFormOf(each)) : std::nullopt;
            }
            const Expression i = imaginaryUnit();
            const Expression size =
                normalFormOf(Expression(Kind::Power, {Expression(Kind::Quotient, {part(each, 0), i}), part(each, 1)}));
            return contains(size.root(), Kind::ImaginaryUnit)
                       ? normalFormOf(each)
                       : productOf({size, Expression(Kind::Power, {i, part(each, 1)})});
        };
        const auto hasLikeTerms = [this](const Expression& sum) {
            return is(sum, Kind::Sum) && isSumOfTerms(sum) &&
                   evaluate(sum, m_domain).numerator().termCount() < sum.root().size();
        };
        const Expression line = m_derivation.line();
        const auto hasI = [](const Expression& each) { return contains(each.root(), Kind::ImaginaryUnit); };
        const bool hasBothParts = hasI(line) && !(is(line, Kind::Sum) && std::ranges::all_of(partsOf(line), hasI));
        if (isPowerOfTerm(line) && is(withoutMinus(part(line, 0)), Kind::Product)) {
            Expressions factors = partsOf(withoutMinus(part(line, 0)));
            factors.front() = withSignOf(part(line, 0), factors.front());
            return m_derivation.write(Message("raise-factors", "Raise each factor to the power."),
                                      joined(Kind::Times, mapped(factors, [&line](const Expression& factor) {
                                                 return Expression(Kind::Power, {factor, part(line, 1)});
                                             })));
        }
        return apply(is(line, Kind::Power) && powerUndoesRoot()
                         ? Message("power-undoes-root", "The power undoes the root.")
                         : Message("powers", "Work out the powers."),
                     raised) ||
               multiplyTerms() || reducePowersOfI() || apply(sentenceForBrackets(line), withoutInnerBrackets) ||
               workOut(hasBothParts
                           ? Message("combine-complex", "Combine the real parts, and combine the imaginary parts.")
                           : Message("combine-like-terms", "Combine the like terms."),
                       hasLikeTerms);
    }

    bool multiplyOut() {
        const bool hasTwoBrackets = !partsWhere(m_derivation.line(), [](const Expression& each) {
                                         return std::ranges::count_if(factorsOf(each), [](const Expression& factor) {
                                                    return is(factor, Kind::Sum);
                                                }) > 1;
                                     }).empty();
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
               apply({Message("square-of-sum-rule", "Square the bracket, using %1."),
                      {formula("(a + b)^2 = a^2 + 2ab + b^2")}},
                     withSquareExpanded) ||
               apply(
                   hasTwoBrackets
                       ? Message("each-by-each", "Multiply each term of the first bracket by each term of the second.")
                       : Message("into-bracket", "Multiply each term in the bracket by what stands in front of it."),
                   [this](const Expression& each) {
                       const Rewritten product = withBracketsMultiplied(each);
                       return product && !isSame(each, normalFormOf(each)) ? product : std::nullopt; // (1 + √2)x stays
                   }) ||
               workOut(Message("multiply-brackets", "Multiply out the brackets."),
                       [](const Expression& each) {
                           return is(each, Kind::Power) && is(part(each, 0), Kind::Sum) &&
                                  isSumOfTerms(part(each, 0)) && numberOf(part(each, 1)) >= 0;
                       }) ||
               apply(Message("multiply-fractions", "Multiply the numerators, and multiply the denominators."),
                     asOneFraction);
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
        m_derivation.write(Message("factor-both", "Factor the numerator and the denominator."),
                           Expression(Kind::Quotient, {productOf({factor, rest(0)}), productOf({factor, rest(1)})}));
        return m_derivation.write({Message("cancel", "Cancel the common factor %1."), {factor}},
                                  quotientOf(rest(0), rest(1)));
    }

    Derivation& m_derivation;
    Domain& m_domain;
};

Sentence lastSentenceFor(const Expression& line, const Expression& result, Domain& domain) {
    const Expression size = withoutMinus(line);
    if (is(size, Kind::Quotient) && !isRadical(part(size, 1)) && !hasVariable(part(size, 1))) {
        const Rational below = numberOf(part(size, 1));
        const Rational common = gcd(evaluate(part(size, 0), domain).numerator().content(), below) * below.sign();
        if (is(part(size, 0), Kind::Sum) && is(result, Kind::Sum)) {
            return {Message("divide-terms", "Divide each term by %1."), {shown(below)}};
        }
        if (common != 1 && common.isInteger()) {
            return {Message("divide-top-and-bottom", "Divide the top and the bottom by %1."), {shown(common)}};
        }
    }
    return is(line, Kind::Sum) && contains(line.root(), Kind::Quotient) && !is(result, Kind::Sum)
               ? Message("add-radical-fractions", "Write it over one denominator.")
               : Message("standard-form", "Write it in standard form.");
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
        derivation.finish(lastSentenceFor(derivation.line(), result, domain), result);
    }
}

} // namespace polycalc::steps
