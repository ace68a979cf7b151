#include "core/steps/checking/equality.h"

#include "core/steps/checking/solver.h"

#include <algorithm>
#include <span>

namespace polycalc::steps::checking {
namespace {

/// Nothing where a side has no real value.
std::optional<bool> areEqualNumbers(const Expression& left, const Expression& right) {
    return orEmpty([&]() -> std::optional<bool> {
        Radicals numbers;
        const RationalFunction difference = evaluate(equation(left, right), numbers);
        return numbers.field().hasImaginaryUnit() ? std::nullopt : std::optional(difference.isZero());
    });
}

bool hasRootOfLetter(const Expression& formulas) {
    return hasPart(formulas, [](const Expression& each) {
        return (is(each, Kind::Root) || is(each, Kind::Power)) && hasRoots(each.root()) &&
               !isRationalFormula(each.root());
    });
}

/// Then no radicand is ever 0 for positive letters, and each root keeps to one branch.
bool hasOnlyPositiveRadicands(const Expression& formulas) {
    return !hasPart(formulas, [](const Expression& each) {
        const bool isRootOrBars =
            is(each, Kind::Root) || is(each, Kind::Absolute) || (is(each, Kind::Power) && hasRoots(each.root()));
        return isRootOrBars && hasVariable(each) && contains(each.root()[0], Kind::Negative);
    });
}

} // namespace

RationalFunction fullValueOf(const Expression& formula, Radicals& domain) {
    std::vector<Polynomial> divisors;
    return domain.field().inLowestTerms(polycalc::evaluate(formula.root(), {domain, divisors}));
}

bool areEqual(const Expression& left, const Expression& right, Radicals& domain) {
    const Expression both = equation(left, right);
    if (isRationalFormula(both.root())) {
        return fullValueOf(both, domain).isZero();
    }
    const std::vector<Variable> letters = lettersIn(both);
    for (const auto& sample : samplesFor(both, letters)) {
        if (areEqualNumbers(substituted(left, sample), substituted(right, sample)) == false) {
            return false;
        }
    }
    if (letters.size() == 1) {
        const Expression positive =
            hasRootOfLetter(both) ? relation(Kind::Greater, expressionOf(letters.front()), Expression()) : alwaysTrue();
        const Expression defined(Kind::Conjunction, {equation(left, left), equation(right, right), positive});
        return Solver(domain, letters).missingFrom(both, defined).isEmpty();
    }
    // They are equal for some choice of the roots' signs, and the samples have shown which.
    const bool keepsBranches = hasRootOfLetter(both) && hasOnlyPositiveRadicands(both);
    return isSame(left, right) || (keepsBranches && normOf(both).isZero()) ? true : throw NoWorking();
}

bool restatesInequalities(const Expression& conclusion, const Expression& premise, Radicals& domain) {
    const auto partsIn = [](const Expression& each) {
        return isRelation(each.root().kind()) ? relationsOf(each) : partsOf(each);
    };
    const auto followsFrom = [&](const Expression& each) { return restatesInequalities(conclusion, each, domain); };
    const auto follows = [&](const Expression& each) { return restatesInequalities(each, premise, domain); };
    if (is(premise, Kind::Alternatives)) {
        return std::ranges::all_of(partsOf(premise), followsFrom);
    }
    if (!isSingleRelation(conclusion)) {
        return is(conclusion, Kind::Alternatives) ? std::ranges::any_of(partsOf(conclusion), follows)
                                                  : std::ranges::all_of(partsIn(conclusion), follows);
    }
    if (!isSingleRelation(premise)) {
        return std::ranges::any_of(partsIn(premise), followsFrom);
    }
    const auto sidesOf = [](const Expression& each) { return differenceOf(part(each, 0), part(each, 1)); };
    const Expression ratio = shown(fullValueOf(quotientOf(sidesOf(conclusion), sidesOf(premise)), domain), domain);
    if (hasVariable(ratio)) {
        return false;
    }
    const int turn = holds(relation(Kind::Greater, ratio, Expression()), domain) ? 1 : -1;
    return std::ranges::all_of(std::array{-1, 0, 1}, [&](int sign) {
        return !holdsForSign(premise.root().kind(), sign) || holdsForSign(conclusion.root().kind(), turn * sign);
    });
}

Expression withoutChains(const Expression& statement, Radicals& domain) {
    if (isConnective(statement.root().kind())) {
        return {statement.root().kind(),
                mapped(partsOf(statement), [&domain](const Expression& each) { return withoutChains(each, domain); })};
    }
    const Chain chain(statement);
    if (chain.members.size() == 2) {
        return statement;
    }
    Expressions links = chain.links();
    if (is(chain.members.front(), Kind::Variable) && !hasInequality(statement.root())) {
        links = mapped(std::span(chain.members).subspan(1),
                       [&chain](const Expression& each) { return equation(chain.members.front(), each); });
    }
    const auto repeats = [&](const Expression& each) {
        return is(each, Kind::Equation) && !contains(each.root(), Kind::PlusMinus) &&
               orEmpty([&] { return areEqual(part(each, 0), part(each, 1), domain); });
    };
    if (!std::ranges::all_of(links, repeats)) {
        std::erase_if(links, repeats);
    }
    return joined(Kind::Conjunction, links);
}

bool holds(const Expression& statement, Radicals& domain) {
    return Solver(domain, {Variable("x")}).hasSolutions(statement);
}

std::vector<std::map<Variable, Expression>> samplesFor(const Expression& formulas,
                                                       const std::vector<Variable>& letters) {
    if (contains(formulas.root(), Kind::Derivative) || contains(formulas.root(), Kind::Integral)) {
        throw NoWorking();
    }
    std::vector<std::map<Variable, Expression>> samples(hasRootOfLetter(formulas) ? 4 : 7);
    for (std::size_t index = 0; index < letters.size(); ++index) {
        const auto rising = static_cast<std::int64_t>(index);
        const auto falling = static_cast<std::int64_t>(letters.size() - 1 - index);
        const std::array<Rational, 7> values = {2 + 9 * rising * rising,
                                                3 + 14 * falling * falling,
                                                Rational(1 + 3 * rising, 7),
                                                101 + 6 * falling,
                                                -2 - 3 * rising,
                                                (index % 2 == 0 ? -5 : 3) - rising,
                                                (index % 2 == 0 ? 7 : -4) - rising};
        for (std::size_t sample = 0; sample < samples.size(); ++sample) {
            samples[sample].emplace(letters[index], shown(values.at(sample)));
        }
    }
    return samples;
}

} // namespace polycalc::steps::checking
