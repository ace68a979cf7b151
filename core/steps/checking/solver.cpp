#include "core/steps/checking/solver.h"

#include "core/algebra/fields/generators.h"
#include "core/evaluation/budget.h"
#include "core/solving/formulas.h"
#include "core/solving/presenter.h"
#include "core/steps/checking/equality.h"

#include <algorithm>

namespace polycalc::steps::checking {
namespace {

constexpr int shownDigits = 6;
constexpr Exponent highestSolvedDegree = 200;

Missing missingOf(const solving::SolutionSet& set, const solving::Statement& statement) {
    constexpr std::size_t maxNamed = 6;
    Missing missing;
    const Solution solution = solving::present(set, statement, shownDigits);
    const Expressions statements = statementsOf(solution);
    for (std::size_t index = 0; index < statements.size(); ++index) {
        Expressions& list = solution.intervals || solution.points[index].isReal ? missing.real : missing.complex;
        if (list.size() < maxNamed) {
            list.push_back(is(statements[index], Kind::System) ? Expression(Kind::Tuple, partsOf(statements[index]))
                                                               : statements[index]);
        }
    }
    return missing;
}

void requireSolvableDegree(const solving::Statement& statement) {
    for (const solving::Relation& each : statement.relations) {
        if (each.difference.numerator().wideDegree() > highestSolvedDegree) {
            failOverBudget();
        }
    }
}

} // namespace

std::vector<Variable> Solver::letters() const {
    std::vector<Variable> all = m_unknowns;
    all.insert(all.end(), m_constants.begin(), m_constants.end());
    return all;
}

solving::Statement Solver::statementOf(const Expression& statement) const {
    solving::Statement result(m_unknowns, *m_domain);
    std::vector<Polynomial> divisors;
    result.add(statement.root(), {*m_domain, divisors, true});
    requireSolvableDegree(result);
    return result.hasConstants() ? throw NoWorking() : result;
}

Solution Solver::solutionOf(const Expression& statement, int digits) const {
    const solving::Statement evaluated = statementOf(statement);
    return solving::present(solving::solve(evaluated, false), evaluated, digits);
}

Missing Solver::missingOnLine(const Expression& statement, const Expression& reference) const {
    solving::Statement difference = statementOf(reference);
    std::vector<Polynomial> divisors;
    difference.exclude(statement.root(), {*m_domain, divisors, true});
    requireSolvableDegree(difference);
    if (difference.hasConstants()) {
        throw NoWorking();
    }
    solving::SolutionSet set = solving::solve(difference, false);
    if (set.ranges && !set.ranges->empty()) {
        // One number makes the point better than a whole interval, which might be the answer.
        const auto& [from, to, includesFrom, includesTo] = set.ranges->front();
        set = {{{{from && from == to ? *from : AlgebraicNumber(numberBetween(from, to))}}}};
    }
    return missingOf(set, difference);
}

Missing Solver::missingInSystem(const Expression& statement, const Expression& reference) const {
    const solving::Statement whole = statementOf(reference);
    solving::SolutionSet all = solving::solve(whole, false);
    if (all.isEmpty()) {
        return {};
    }
    const solving::SolutionSet kept = solving::solve(statementOf({Kind::Conjunction, {reference, statement}}), false);
    std::erase_if(all.points, [&](const std::vector<solving::Value>& point) {
        return all.free == kept.free && std::ranges::count(kept.points, point) > 0;
    });
    return missingOf(all, whole);
}

Polynomial Solver::zerosOf(const Expression& statement, bool byNorms) const {
    const NumberField& field = m_domain->field();
    const Expressions cases = casesOf(statement);
    if (cases.size() == 1 && isSingleRelation(statement)) {
        const Expression difference = differenceOf(part(statement, 0), part(statement, 1));
        return byNorms ? normOf(difference) : evaluate(difference, *m_domain).numerator();
    }
    const bool needsAll = cases.size() == 1 && !hasInequality(statement.root());
    Polynomial zeros = needsAll ? 0 : 1;
    const Expressions parts = isRelation(statement.root().kind()) ? relationsOf(statement) : partsOf(statement);
    for (const Expression& each : cases.size() > 1 ? cases : parts) {
        const Polynomial own = zerosOf(each, byNorms);
        if (!needsAll) {
            zeros = field.reduced(zeros * own);
        } else if (!own.isZero()) {
            zeros = zeros.isZero() ? own : field.gcd(zeros, own);
        }
    }
    return zeros;
}

/// By the factors that have the unknown. Those cannot show the sign of a root or the side of an inequality, which
/// numbers for the other letters do.
Missing Solver::missingInFormula(const Expression& statement, const Expression& reference) const {
    const NumberField& field = m_domain->field();
    const Variable& unknown = m_unknowns.front();
    const Expression x = expressionOf(unknown);
    const Expression both(Kind::Conjunction, {statement, reference});
    const bool hasRoots = !isRationalFormula(both.root());
    const Polynomial wanted = zerosOf(reference, hasRoots);
    const Polynomial found = zerosOf(statement, hasRoots);
    if (wanted.isZero() || found.isZero()) {
        return found.isZero() ? Missing() : Missing{{equation(x, x)}};
    }
    Missing missing;
    for (const auto& [base, exponent] : field.factor(field.withoutFactorsOf(wanted, found)).factors) {
        const Polynomial slope = base.derivative(unknown);
        const auto show = [this](const RationalFunction& each) { return shown(each, *m_domain); };
        if (base.degree(unknown) > 1) {
            missing.real.push_back(equalsZero(show(base)));
        } else if (!slope.isZero()) {
            const RationalFunction value = field.fraction(field.reduced(slope * Polynomial(unknown) - base), slope);
            missing.real.push_back(equation(x, solving::asFormula(value, show)));
        }
    }
    if (!missing.isEmpty() || (!hasRoots && !hasInequality(both.root()))) {
        return missing;
    }
    // In r = √(A/π), the unknown is a length.
    const bool isPositive = hasRoots && std::string_view("xyz").find(unknown.name()) == std::string_view::npos;
    const Expression range = isPositive ? relation(Kind::Greater, x, Expression()) : alwaysTrue();
    for (const auto& sample : samplesFor(both, m_constants)) {
        const Missing there = orEmpty([&] {
            return missingOnLine(substituted(statement, sample),
                                 {Kind::Conjunction, {substituted(reference, sample), range}});
        });
        if (!there.real.empty()) {
            Expressions point =
                mapped(sample, [](const auto& each) { return equation(expressionOf(each.first), each.second); });
            point.push_back(there.real.front());
            return {{Expression(Kind::Tuple, point)}};
        }
    }
    // That no counterexample was found proves nothing.
    if (hasInequality(both.root()) && !isRestriction(statement) &&
        (hasRoots || !restatesInequalities(statement, reference, *m_domain))) {
        throw NoWorking();
    }
    return {};
}

Missing Solver::missingFrom(const Expression& statement, const Expression& reference) const {
    if (isSame(statement, reference)) {
        return {};
    }
    if (isFormula()) {
        return missingInFormula(statement, reference);
    }
    return isSystem() ? missingInSystem(statement, reference) : missingOnLine(statement, reference);
}

bool Solver::areEquivalent(const Expression& one, const Expression& other) const {
    return missingFrom(one, other).isEmpty() && missingFrom(other, one).isEmpty();
}

Expression candidatesOf(const Expression& statement, Radicals& domain) {
    Expressions equations;
    const auto add = [&equations](const Polynomial& zeros) { equations.push_back(equalsZero(shown(zeros))); };
    for (const Expression& link : relationsOf(statement)) {
        for (const Expression& each : withEachSign(differenceOf(part(link, 0), part(link, 1)))) {
            if (isRationalFormula(each.root())) {
                const auto [value, divisors] = evaluationOf(each, domain);
                equations.push_back(equalsZero(shown(value.numerator(), domain)));
                std::ranges::transform(divisors, std::back_inserter(equations), [&domain](const Polynomial& divisor) {
                    return equalsZero(shown(divisor, domain));
                });
                continue;
            }
            add(normOf(each));
            add(divisorsOf(each));
            for (const Kind kind : {Kind::Root, Kind::Absolute}) {
                for (const Expression& inner : is(link, Kind::Equation) ? Expressions() : partsOfKind(each, kind)) {
                    add(normOf(part(inner, 0)));
                }
            }
        }
    }
    return anyOf(equations);
}

} // namespace polycalc::steps::checking
