#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/derivation.h"
#include "core/steps/problem.h"
#include "core/steps/solving/context.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

bool chainHolds(Expression rest, Domain& domain) {
    Expressions members;
    for (; is(rest, Kind::Equation); rest = part(rest, 1)) {
        members.push_back(part(rest, 0));
    }
    members.push_back(rest);
    std::erase_if(members, [](const Expression& member) { return contains(member.root(), Kind::Call); });
    return std::ranges::all_of(members, [&](const Expression& member) {
        const Expression link = equation(member, members.front());
        return contains(link.root(), Kind::PlusMinus) ? normOf(link).isZero() : evaluate(link, domain).isZero();
    });
}

/// For a formula, whose roots of letters have no sign to test. Other letters count as constants.
Polynomial zerosInUnknown(const Expression& statement, const Variable& unknown) {
    const Polynomial product = definingPolynomialOf(statement);
    Polynomial inUnknown = product.isZero() ? 0 : 1;
    for (const PolynomialPower& each : factor(product).factors) {
        inUnknown *= each.base.mentions(unknown) ? each.base : 1;
    }
    return inUnknown;
}

/// Whether it has other letters, and is more than linear.
bool isNonlinearFormula(const solving::Statement& statement) {
    return statement.hasConstants() &&
           (!statement.radicals.empty() || !statement.constantRadicals.empty() ||
            std::ranges::any_of(statement.relations, [&statement](const solving::Relation& each) {
                return each.difference.numerator().degree(statement.unknowns.front()) > 1;
            }));
}

bool keepsSolutions(const Expression& before, const Expression& after, bool mayGain, const Problem& problem) {
    const Expression both(Kind::Conjunction, {before, after});
    const Solved earlier(before, problem, both);
    const Solved later(mayGain ? both : after, problem, both);
    if (const std::vector<Variable>& unknowns = earlier.statement().unknowns;
        unknowns.size() == 1 && (isNonlinearFormula(earlier.statement()) || isNonlinearFormula(later.statement()))) {
        const Polynomial old = zerosInUnknown(before, unknowns.front());
        const Polynomial now = zerosInUnknown(after, unknowns.front());
        return old == now || (mayGain && gcd(old, now) == old);
    }
    return earlier.set() == later.set();
}

/// A letter is put back only after the integral in it has been taken.
RationalFunction derivativeOfLine(const Expression& line, const Step& step, const Problem& problem) {
    std::map<Variable, RationalFunction> meanings;
    for (const auto& [letter, meaning] : step.given) {
        meanings.emplace(letter, evaluate(meaning, *problem.domain));
    }
    const Field& field = problem.domain->field();
    return field.inLowestTerms(
        field.substitute(evaluate(line, *problem.domain), meanings).derivative(problem.unknown()));
}

bool isSound(const Step& step, const Problem& problem) {
    if (step.claim == Claim::Remark || !step.after) {
        return step.claim == Claim::Remark;
    }
    if (step.claim == Claim::SameDerivative) {
        return step.before &&
               derivativeOfLine(*step.before, step, problem) == derivativeOfLine(*step.after, step, problem);
    }
    const Expression after = substituted(*step.after, step.given);
    if (step.claim == Claim::Identity) {
        return std::ranges::all_of(partsIf(is(after, Kind::System) ? Kind::System : Kind::Series, after),
                                   [&problem](const Expression& each) { return chainHolds(each, *problem.domain); });
    }
    const Expression before = substituted(step.before.value_or(after), step.given);
    return step.before &&
           (step.claim == Claim::SameValue ? evaluate(equation(before, after), *problem.domain).isZero()
                                           : keepsSolutions(before, after, step.claim == Claim::Consequence, problem));
}

} // namespace

const Step* firstUnsound(const std::vector<Step>& steps, const Problem& problem) {
    for (const Step& step : steps) {
        if (const Step* unsound = isSound(step, problem) ? firstUnsound(step.steps, problem) : &step) {
            return unsound;
        }
    }
    return nullptr;
}

} // namespace polycalc::steps
