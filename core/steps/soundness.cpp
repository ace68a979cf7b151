#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/derivation.h"
#include "core/steps/problem.h"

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

/// Other letters count as constants, and what the input divides by is no solution.
Polynomial solutionsOf(const Expression& statement, const Problem& problem) {
    const Polynomial product = definingPolynomialOf(statement);
    if (product.isZero()) {
        return 0;
    }
    Polynomial inUnknown = 1;
    for (const PolynomialPower& each :
         factor(withoutFactorsOf(product, divisorsOf(problem.operands.front()))).factors) {
        inUnknown *= each.base.mentions(problem.unknown()) ? each.base : 1;
    }
    return inUnknown;
}

bool isSound(const Step& step, const Problem& problem) {
    if (step.claim == Claim::Remark || !step.after) {
        return step.claim == Claim::Remark;
    }
    const Expression after = substituted(*step.after, step.given);
    if (step.claim == Claim::Identity) {
        return std::ranges::all_of(partsIf(Kind::Series, after),
                                   [&problem](const Expression& each) { return chainHolds(each, *problem.domain); });
    }
    const Expression before = substituted(step.before.value_or(after), step.given);
    return step.before &&
           (step.claim == Claim::SameValue ? evaluate(equation(before, after), *problem.domain).isZero()
                                           : solutionsOf(before, problem) == solutionsOf(after, problem));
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
