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
        const Expression positive = relation(Kind::Greater, expressionOf(letters.front()), Expression());
        const Expression defined(Kind::Conjunction, {equation(left, left), equation(right, right), positive});
        return Solver(domain, letters).missingFrom(both, defined).isEmpty();
    }
    // They are equal for some choice of the roots' signs, and the samples have shown which.
    return isSame(left, right) || normOf(both).isZero() ? true : throw NoWorking();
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
    std::vector<std::map<Variable, Expression>> samples(4);
    for (std::size_t index = 0; index < letters.size(); ++index) {
        const auto rising = static_cast<std::int64_t>(index);
        const auto falling = static_cast<std::int64_t>(letters.size() - 1 - index);
        const std::array<Rational, 4> values = {2 + 9 * rising * rising, 3 + 14 * falling * falling,
                                                Rational(1 + 3 * rising, 7), 101 + 6 * falling};
        for (std::size_t sample = 0; sample < samples.size(); ++sample) {
            samples[sample].emplace(letters[index], shown(values.at(sample)));
        }
    }
    return samples;
}

} // namespace polycalc::steps::checking
