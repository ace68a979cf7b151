#include "core/algebra/partial_fractions.h"
#include "core/operations/exclusions.h"
#include "core/operations/functions/functions.h"
#include "core/operations/splitting.h"
#include "core/syntax/trees.h"

namespace polycalc {
namespace {

Expression fractionOf(const PartialFraction& fraction, const Domain& domain, TermOrder order) {
    const Polynomial& above = fraction.numerator.numerator();
    const Rational scale = above.content().denominator();
    const bool isNegative =
        is(partsIf(Kind::Sum, domain.shown(scale * above, TermOrder::Degree)).front(), Kind::Negative);
    const Expression below =
        productOf({domain.shown(Polynomial(scale), order), domain.shown(fraction.numerator.denominator(), order),
                   powerOf(domain.shown(fraction.base, order), fraction.exponent)});
    return isNegative ? negated(quotientOf(domain.shown(-scale * above, order), below))
                      : quotientOf(domain.shown(scale * above, order), below);
}

/// The fractions over the real or complex factors of one irreducible factor; none if that stays whole.
Expressions splitFractionsOf(const PolynomialPower& factor, const RationalFunction& p, const Variable& x,
                             Splitter& splitter, const Calculation& calculation) {
    const Polynomial beside = p.numerator() * p.denominator();
    return splitter.settled([&] {
        Expressions terms;
        std::map<bool, std::vector<PartialFraction>> generic;
        for (const RootFactor& each : splitter.rootFactorsOf(factor.base)) {
            if (const auto exact = splitter.exactly(each, x, beside)) {
                for (const PartialFraction& fraction :
                     partialFractionsOver({exact->polynomial, factor.exponent}, p, x, exact->field)) {
                    terms.push_back(fractionOf(fraction, Radicals(exact->field), calculation.settings().order));
                }
                continue;
            }
            if (unknownsOf(beside).size() > 1) {
                fail(ErrorCode::NotApplicable,
                     Message(
                         "decimals-with-letters",
                         "The denominator splits only in decimals, and then the fraction cannot have other letters."));
            }
            const Polynomial base = Splitter::genericFactor(each.isPair, x);
            if (!generic.contains(each.isPair)) {
                generic[each.isPair] = partialFractionsOver({base, factor.exponent}, p, x, calculation.field());
            }
            for (const PartialFraction& fraction : generic[each.isPair]) {
                if (const Expression above = splitter.rounded(fraction.numerator, each, x);
                    !isNumber(above.root(), "0")) {
                    terms.push_back(quotientOf(above, powerOf(splitter.rounded(base, each, x), fraction.exponent)));
                }
            }
        }
        return terms;
    });
}

} // namespace

Answer operations::apart(Calculation& calculation) {
    const RationalFunction& p = calculation.operand(0);
    const Variable x = calculation.variable();
    const auto field = splittingFieldOf(p, calculation);
    const PartialFractions parts = partialFractionsOf(p, x, *field);
    std::optional<Splitter> splitter;
    if (isRealsOrComplex(overNamed(calculation.settings().over))) {
        splitter.emplace(calculation);
    }

    Expressions terms{calculation.shown(parts.whole)};
    Expressions ofBase;
    std::vector<PolynomialPower> factors;
    Polynomial divided = parts.whole.denominator();
    for (auto fraction = parts.fractions.begin(); fraction != parts.fractions.end(); ++fraction) {
        ofBase.push_back(fractionOf(*fraction, calculation.domain(), calculation.settings().order));
        divided = field->lcm(divided, field->reduced(fraction->numerator.denominator()));
        if (fraction + 1 != parts.fractions.end() && fraction[1].base == fraction->base) {
            continue;
        }
        Expressions split;
        if (unknownsOf(fraction->base).size() == 1) {
            factors.push_back({fraction->base, fraction->exponent});
            split = splitter ? splitFractionsOf(factors.back(), p, x, *splitter, calculation) : split;
        } else if (splitter && fraction->base.degree(x) > 1) {
            calculation.note(maySplitFurther());
        }
        std::ranges::move(split.empty() ? ofBase : split, std::back_inserter(terms));
        ofBase.clear();
    }
    noteLeadingCoefficient(calculation, field->withoutFactorsOf(divided, p.denominator()));
    if (terms.size() - (parts.whole.isZero() ? 1 : 0) <= 1 && !calculation.hasNote(maySplitFurther().key())) {
        calculation.note(
            field->isRational() && !splitter
                ? Message("nothing-apart", "This does not split into simpler fractions over the rational numbers.")
                : Message("nothing-apart-here", "With these numbers, this does not split into simpler fractions."));
    }
    Answer answer = Calculation::answer(p, splitter && splitter->hasRounded() ? unary(Kind::Approximation, sumOf(terms))
                                                                              : sumOf(terms));
    if (const auto further = furtherSplitting(factors, calculation)) {
        answer.reply.splitsOver = nameOf(*further);
    }
    return answer;
}

} // namespace polycalc
