#include "core/steps/methods/factoring.h"
#include "core/steps/methods/radical_rules.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"
#include "core/steps/solving/methods.h"

#include <algorithm>

// Getting the sides of an equation or an inequality ready for a method.
namespace polycalc::steps {
namespace {

bool hasBracket(const Expression& term) {
    return contains(term.root(), Kind::Sum);
}

/// Such as x/(−6).
bool isTermOverNumber(const Expression& term) {
    return is(term, Kind::Quotient) && is(part(term, 0), Kind::Variable) &&
           isWholeNumber(withoutMinus(part(term, 1)).root());
}

bool isInnermostSum(const Expression& each) {
    return is(each, Kind::Sum) && std::ranges::none_of(partsOf(each), hasBracket);
}

bool hasNestedBrackets(const Expression& term) {
    return !partsWhere(term, [](const Expression& each) {
                return is(each, Kind::Sum) && !isInnermostSum(each);
            }).empty();
}

/// Multiplies out and collects all sides together, keeping the decimals of a problem that has them.
class SideSimplifier {
public:
    SideSimplifier(Derivation& derivation, const Context& context) : m_derivation(derivation), m_context(context) {}

    void run() {
        do {
            pass(Message("combine-inside", "Combine the like terms inside the brackets."),
                 [this](const Expression& side) {
                     return joined(Kind::Sum, mapped(partsIf(Kind::Sum, side), [this](const Expression& term) {
                                       return withBracketsCollected(term);
                                   }));
                 });
        } while (pass(sentenceForOpening(), [this](const Expression& side) { return opened(side); }));
        pass(Message("combine-like-terms", "Combine the like terms."),
             [this](const Expression& side) { return collected(side); });
    }

private:
    /// A formula for the unknown, and the unknown times its coefficient, are as they should be.
    bool stays(const Expression& side) const {
        const Polynomial value = polynomialOf(side);
        return (is(side, Kind::Product) && isSame(partsOf(side).back(), m_context.x) && value.termCount() > 1 &&
                value.degree(m_context.unknown) == 1) ||
               (isSame(side, m_context.showAsFormula(value)) && !value.mentions(m_context.unknown));
    }

    bool pass(const Sentence& sentence, const std::function<Expression(const Expression&)>& change) {
        const Expression before = m_derivation.line();
        Chain line(before);
        for (Expression& side : line.members) {
            side = stays(side) ? side : change(side);
        }
        m_derivation.write(sentence, line.whole());
        return !isSame(before, line.whole());
    }

    Message sentenceForOpening() const {
        const Expression line = m_derivation.line();
        const bool multiplies = !partsWhere(line, [](const Expression& each) {
                                     return (is(each, Kind::Product) || is(each, Kind::Times) ||
                                             is(each, Kind::Power) || is(each, Kind::Quotient)) &&
                                            hasBracket(each);
                                 }).empty();
        if (multiplies) {
            return std::ranges::any_of(Chain(line).members,
                                       [](const Expression& side) {
                                           return std::ranges::any_of(partsIf(Kind::Sum, side), hasNestedBrackets);
                                       })
                       ? Message("multiply-inner-brackets", "Multiply out the brackets, starting with the innermost.")
                       : Message("multiply-brackets", "Multiply out the brackets.");
        }
        return std::ranges::any_of(Chain(line).members,
                                   [](const Expression& side) {
                                       return is(side, Kind::Sum) ? !isInnermostSum(side) : hasBracket(side);
                                   })
                   ? sentenceForBrackets(line)
                   : Message("work-out-terms", "Work out each term.");
    }

    Expression collected(const Expression& sum) const {
        const Polynomial value = polynomialOf(sum);
        return is(sum, Kind::Sum) && value.termCount() < sum.root().size() ? m_context.show(value) : sum;
    }

    Expression withBracketsCollected(const Expression& term) const {
        return rewritten(term, [this](const Expression& each) {
            return isInnermostSum(each) ? std::optional(collected(each)) : std::nullopt;
        });
    }

    /// Each term of each factor times each of the others, in the order in which they are written.
    static std::vector<Polynomial> productsIn(const Expression& term) {
        constexpr std::size_t fewProducts = 9;
        std::vector<Polynomial> products = {1};
        for (const Expression& factor : factorsOf(term)) {
            std::vector<Polynomial> next;
            for (const Polynomial& product : products) {
                for (const Expression& each :
                     partsIf(Kind::Sum, is(factor, Kind::Sum) ? factor : shown(polynomialOf(factor)))) {
                    next.push_back(product * polynomialOf(each));
                }
            }
            if (next.size() > fewProducts) {
                return termsOf(polynomialOf(term));
            }
            products = std::move(next);
        }
        return products;
    }

    Expression opened(const Expression& sum) const {
        Expressions terms;
        for (const Expression& term : partsIf(Kind::Sum, sum)) {
            if (hasNestedBrackets(term)) {
                terms.push_back(is(term, Kind::Sum) ? opened(term) : rewritten(term, [this](const Expression& each) {
                    return is(each, Kind::Sum) ? std::optional(opened(each)) : std::nullopt;
                }));
            } else if (isPlainTerm(withoutDecimals(term)) || isTermOverNumber(term)) {
                terms.push_back(term);
            } else {
                std::ranges::transform(productsIn(term), std::back_inserter(terms),
                                       [this](const Polynomial& each) { return m_context.show(each); });
            }
        }
        return terms.empty() ? Expression() : joined(Kind::Sum, terms);
    }

    Derivation& m_derivation;
    const Context& m_context;
};

/// For a line whose sides are polynomials with rational coefficients.
void collectOnOneSide(Derivation& derivation, const Context& context) {
    simplifySides(derivation, context);
    const Expression line = derivation.line();
    const Polynomial right = polynomialOf(part(line, 1));
    const Polynomial value = polynomialOf(part(line, 0)) - right;
    const Kind kind = line.root().kind();
    if (right.isZero()) {
        derivation.write(Message("sort-terms", "Put the terms in order, from the highest degree down."),
                         relation(kind, context.show(value), Expression()));
    } else if (kind == Kind::Equation && value.content() < 0) {
        derivation.write(Message("collect-on-right", "Collect all terms on the right side, and swap the sides."),
                         equalsZero(context.show(-value)));
    } else {
        const bool adds = right.content() < 0;
        const Sentence byOneTerm(
            adds ? Message("add-to-get-zero", "Add %1 to both sides, to get 0 on the right.")
                 : Message("subtract-to-get-zero", "Subtract %1 from both sides, to get 0 on the right."),
            {context.show(adds ? -right : right)});
        derivation.write(right.termCount() == 1
                             ? byOneTerm
                             : Message("collect-on-left", "Collect all terms on the left side, to get 0 on the right."),
                         relation(kind, context.show(value), Expression()));
    }
}

} // namespace

void simplifySides(Derivation& derivation, const Context& context) {
    if (!hasRadicals(derivation.line().root())) {
        SideSimplifier(derivation, context).run();
        return;
    }
    Chain line(derivation.line());
    for (Expression& side : line.members) {
        const Expression simple = context.show(context.valueOf(side));
        side = looksAlike(side, simple) ? side : simple;
    }
    derivation.write(Message("simplify-both", "Simplify both sides."), line.whole());
}

bool isolate(Derivation& derivation, const Expression& target, const Context& context) {
    const Placeholders letters({target});
    const Variable letter = Placeholders::letterAt(0);
    const Expression hidden = letters.hidden(derivation.line());
    if (variablesOf(hidden.root()) != std::vector{letter} || !isRationalFormula(hidden.root()) ||
        isFractional(hidden) ||
        context.valueOf(equation(part(hidden, 0), part(hidden, 1))).numerator().degree(letter) != 1) {
        return false;
    }
    Derivation work(hidden, Claim::SameSolutions);
    solveLinear(work, Context(context.problem, letter));
    const auto restored = [&letters](const Expression& each) { return letters.restored(each); };
    for (const Step& step : work.steps()) {
        const Message& words = step.sentence.message;
        derivation.write({Message(words.key(), words.pattern()), mapped(step.sentence.terms, restored)},
                         restored(step.after.value_or(hidden)));
    }
    return true;
}

void toStandardForm(Derivation& derivation, const Context& context) {
    Chain line(derivation.line());
    const bool isReady = isNumber(line.members[1].root(), "0");
    if (isFractional(derivation.line())) {
        const Expressions moved = mapped(partsIf(Kind::Sum, line.members[1]), negated);
        line.members = {isReady ? line.members[0] : sumOf({line.members[0], sumOf(moved)}), Expression()};
        derivation.write(Message("move-left", "Move every term to the left side, changing its sign."), line.whole());
        return;
    }
    if (isReady && hasBegunFactoring(line.members[0])) {
        return;
    }
    collectOnOneSide(derivation, context);
    line = Chain(derivation.line());
    if (const Polynomial value = polynomialOf(line.members[0]); value.mentions(context.unknown)) {
        const Rational content =
            abs(value.content()) * value.coefficientsIn(context.unknown).front().second.content().sign();
        Context exact = context;
        exact.usesDecimals = false;
        const Sentence sentence = divisionBy(content, line, exact);
        derivation.write(sentence, relation(content < 0 ? reversed(line.relations[0]) : line.relations[0],
                                            shown(value / content), Expression()));
    }
}

} // namespace polycalc::steps
