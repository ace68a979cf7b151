#include "core/operations/book_answer.h"
#include "core/operations/functions/functions.h"
#include "core/operations/splitting.h"
#include "core/presentation/radicals.h"
#include "core/syntax/trees.h"

#include <algorithm>

namespace polycalc {
namespace {

struct ShownFactors {
    Polynomial constant;
    std::vector<FactorList::Entry> entries{};

    bool isIrreducible() const { return entries.empty() || (entries.size() == 1 && entries.front().multiplicity == 1); }

    Expression times(const Expression& number) const {
        Expressions factors{number};
        for (const auto& [factor, multiplicity] : entries) {
            factors.push_back(powerOf(factor, multiplicity));
        }
        return productOf(factors);
    }
};

/// x − root, with no bracket round a sum.
Expression linearFactorOf(const Variable& x, const Expression& root) {
    const auto opposite = [](const Expression& sum) {
        Expressions terms = partsIf(Kind::Sum, sum);
        std::ranges::transform(terms, terms.begin(), negated);
        return sumOf(terms);
    };
    const bool startsWithMinus =
        is(root, Kind::Quotient) && is(partsIf(Kind::Sum, part(root, 0)).front(), Kind::Negative);
    return sumOf({Expression(Kind::Variable, x.name()),
                  startsWithMinus ? quotientOf(opposite(part(root, 0)), part(root, 1)) : opposite(root)});
}

class FactorPresenter {
public:
    explicit FactorPresenter(Calculation& calculation) : m_calculation(calculation) {
        if (isRealsOrComplex(overNamed(calculation.settings().over))) {
            m_splitter.emplace(calculation);
        }
    }

    bool hasRounded() const { return m_splitter && m_splitter->hasRounded(); }

    ShownFactors shown(const FieldFactorization& factorization) {
        ShownFactors result{factorization.constant};
        for (const auto& [base, exponent] : factorization.factors) {
            const Expressions pieces = m_splitter ? piecesOf(base, *m_splitter) : Expressions();
            for (const Expression& piece : pieces.empty() ? Expressions{m_calculation.shown(base)} : pieces) {
                result.entries.push_back({piece, exponent});
            }
            if (!pieces.empty()) { // they are monic
                result.constant *= pow(leadingTermOf(base).coefficient, exponent);
            }
        }
        return result;
    }

private:
    /// None if it stays whole.
    Expressions piecesOf(const Polynomial& base, Splitter& splitter) {
        const TermOrder order = m_calculation.settings().order;
        const std::vector<Variable> unknowns = unknownsOf(base);
        if (unknowns.size() > 1) {
            Expressions pieces;
            if (const auto split = splitter.splitQuadratic(base)) {
                for (const PolynomialPower& each : split->second.factors) {
                    pieces.push_back(expressionOf(each.base, split->first, order));
                }
            }
            if (std::ranges::none_of(unknowns, [&base](const Variable& x) { return base.degree(x) <= 2; })) {
                m_calculation.note(maySplitFurther());
            }
            return pieces;
        }
        const Variable& x = unknowns.front();
        return splitter.settled([&] {
            Expressions pieces;
            for (const RootFactor& each : splitter.rootFactorsOf(base)) {
                if (each.root.exact && !each.isPair) {
                    pieces.push_back(linearFactorOf(x, *each.root.exact));
                } else if (const auto exact = splitter.exactly(each, x)) {
                    pieces.push_back(expressionOf(exact->polynomial, exact->field, order));
                } else {
                    pieces.push_back(splitter.rounded(Splitter::genericFactor(each.isPair, x), each, x));
                }
            }
            return pieces;
        });
    }

    Calculation& m_calculation;
    std::optional<Splitter> m_splitter;
};

std::optional<Message> whyNothingFactors(const ShownFactors& above, const ShownFactors& below, bool isRational) {
    if (!above.isIrreducible() || !below.isIrreducible()) {
        return std::nullopt;
    }
    if (!below.entries.empty()) {
        return Message("irreducible-fraction", "Neither the numerator nor the denominator factors any further.");
    }
    if (above.entries.empty()) {
        return Message("factor-of-number", "A number has no polynomial factors.");
    }
    if (!isRational) {
        return Message("irreducible-here", "With these numbers, this has no factors of lower degree.");
    }
    return abs(above.constant.content()) == 1
               ? Message("irreducible", "This does not factor: it is irreducible over the rational numbers.")
               : Message("irreducible-but-constant",
                         "Only a number comes out: the rest is irreducible over the rational numbers.");
}

bool hasDecimals(Node node) {
    return (node.is(Kind::Number) && !isWholeNumber(node)) || std::ranges::any_of(node, hasDecimals);
}

} // namespace

Answer operations::factor(Calculation& calculation) {
    const RationalFunction& p = calculation.operand(0);
    const auto field = splittingFieldOf(p, calculation);
    FieldFactorization all = field->factor(p.numerator());
    const FieldFactorization divisors = field->factor(p.denominator());
    FactorPresenter presenter(calculation);
    const ShownFactors above = presenter.shown(all);
    const ShownFactors below = presenter.shown(divisors);
    const Over over = overNamed(calculation.settings().over);
    if (const auto why = whyNothingFactors(above, below, field->isRational() && !isRealsOrComplex(over));
        why && !calculation.hasNote(maySplitFurther().key())) {
        calculation.note(*why);
    }

    const Polynomial constant = field->reduced(above.constant * field->inverse(below.constant));
    const Rational scale = p.isPolynomial() ? 1 : constant.content().denominator();
    const Expression form =
        quotientOf(above.times(calculation.shown(constant * scale)), below.times(calculation.shown(Polynomial(scale))));
    Answer answer = Calculation::answer(p, presenter.hasRounded() ? unary(Kind::Approximation, form) : form);
    FactorList& list = answer.reply.factors.emplace(FactorList{calculation.shown(constant), above.entries});
    for (const auto& [factor, multiplicity] : below.entries) {
        list.entries.push_back({factor, -multiplicity});
    }
    for (FactorList::Entry& entry : list.entries) {
        const bool isRounded = presenter.hasRounded() && hasDecimals(entry.factor.root());
        entry.factor = isRounded ? unary(Kind::Approximation, entry.factor) : entry.factor;
    }
    all.factors.insert(all.factors.end(), divisors.factors.begin(), divisors.factors.end());
    if (const auto further = furtherSplitting(all.factors, calculation)) {
        answer.reply.splitsOver = nameOf(*further);
    }
    return field->isRational() && !isRealsOrComplex(over) ? withFactorsAsTyped(std::move(answer), calculation)
                                                          : std::move(answer);
}

} // namespace polycalc
