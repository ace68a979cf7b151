#include "core/algebra/factor.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"
#include "core/steps/solving/methods.h"
#include "core/syntax/reader.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

/// A term as it was typed, with its brackets kept apart from its numbers and letters.
struct TypedTerm {
    explicit TypedTerm(const Expression& term) {
        take(term);
        if (monomial.isConstant() && !monomial.isZero()) {
            const Rational shared = gcd(monomial.content(), denominator.content());
            monomial = monomial / shared;
            denominator = denominator / shared;
        }
    }

    Expression times(const Polynomial& multiple) const {
        const Factorization rest = factor(divide(multiple, denominator).quotient);
        Polynomial front = monomial * rest.constant;
        Expressions factors = brackets;
        for (const auto& [base, exponent] : rest.factors) {
            base.termCount() == 1 ? static_cast<void>(front *= pow(base, exponent))
                                  : factors.push_back(shownPower(base, exponent));
        }
        factors.insert(factors.begin(), shown(front));
        return front.isZero() ? Expression() : productOf(factors);
    }

    Polynomial monomial = 1;
    Expressions brackets;
    Polynomial denominator = 1;

private:
    void take(const Expression& each) {
        if (is(each, Kind::Negative)) {
            monomial = -monomial;
            take(part(each, 0));
        } else if (is(each, Kind::Product)) {
            std::ranges::for_each(partsOf(each), [this](const Expression& inner) { take(inner); });
        } else if (is(each, Kind::Quotient) && !isFractional(part(each, 1))) {
            take(part(each, 0));
            denominator *= polynomialOf(part(each, 1));
        } else if (isMonomial(each) || isFractional(each)) {
            const RationalFunction value = evaluate(each);
            const Rational below = value.numerator().content().denominator();
            const Polynomial above = value.numerator() * below;
            above.termCount() <= 1 ? static_cast<void>(monomial *= above) : brackets.push_back(shown(above));
            denominator *= value.denominator() * below;
        } else {
            brackets.push_back(each);
        }
    }
};

Expression withFactoredDenominators(const Expression& line) {
    return rewritten(line, [](const Expression& each) -> std::optional<Expression> {
        if (!is(each, Kind::Quotient) || !is(part(each, 1), Kind::Sum) || isFractional(part(each, 1))) {
            return std::nullopt;
        }
        const Polynomial below = polynomialOf(part(each, 1));
        const bool stays = isIrreducible(below) && abs(below.content()) == 1;
        return Expression(Kind::Quotient, {part(each, 0), stays ? part(each, 1) : factoredFormOf(below)});
    });
}

} // namespace

bool clearDenominators(Derivation& derivation, const Context& context) {
    Chain line(derivation.line());
    std::vector<std::vector<TypedTerm>> members;
    Polynomial common = 1;
    for (const Expression& member : line.members) {
        std::vector<TypedTerm>& terms = members.emplace_back();
        for (const Expression& term : partsIf(Kind::Sum, member)) {
            const Polynomial below = terms.emplace_back(term).denominator;
            common = lcm(common, below * below.content().denominator());
        }
    }
    if (common == 1) {
        return false;
    }
    for (std::size_t index = 0; index < members.size(); ++index) {
        line.members[index] =
            sumOf(mapped(members[index], [&common](const TypedTerm& each) { return each.times(common); }));
    }
    const Sentence sentence(Message("clear-denominators", "Multiply every term by the least common denominator, %1."),
                            {factoredFormOf(common)});
    common.mentions(context.unknown) || isFractional(derivation.line()) ? derivation.deduce(sentence, line.whole())
                                                                        : derivation.write(sentence, line.whole());
    return true;
}

void solveRationalEquation(Derivation& derivation, const Context& context) {
    const Expression original = derivation.line();
    const Polynomial divisors = divisorsOf(original);
    Expressions exclusions;
    for (const auto& [base, exponent] : factor(divisors).factors) {
        const bool isSolved = base.variables().size() == 1 && base.degree() == 1;
        exclusions.push_back(relation(Kind::NotEqual,
                                      isSolved ? shown(base.leadingTerm() / base.leadingCoefficient()) : shown(base),
                                      isSolved ? shown(solvedForLeading(base)) : Expression()));
    }
    if (!exclusions.empty()) {
        derivation.add(remark(
            {Message("excluded-values", "A denominator cannot be 0, so %1."), {joined(Kind::Series, exclusions)}}));
    }
    derivation.write(Message("factor-denominators", "Factor the denominators."), withFactoredDenominators(original));
    if (!clearDenominators(derivation, context)) {
        const RationalFunction left = evaluate(part(original, 0));
        const RationalFunction right = evaluate(part(original, 1));
        derivation.deduce(Message("simplify-both", "Simplify both sides."), equation(shown(left), shown(right)));
    }
    solveLine(derivation, context);
    if (context.isChecked || variablesOf(original.root()).size() > 1) {
        return;
    }
    const Solved cleared(derivation.line(), context.problem);
    solving::SolutionSet rejected = cleared.set();
    if (rejected.ranges || rejected.points.empty()) {
        return;
    }
    const solving::SolutionSet kept = Solved(original, context.problem).set();
    std::erase_if(rejected.points, [&kept](const auto& each) { return std::ranges::count(kept.points, each) > 0; });
    derivation.add(
        remark(rejected.points.empty()
                   ? Sentence(Message("none-excluded", "Compare with the excluded values: none of them has turned up."))
                   : Sentence(Message("excluded-candidate", "Reject %1, which would make a denominator 0."),
                              {joined(Kind::Series, statementsOf(cleared.shown(rejected)))})));
}

} // namespace polycalc::steps
