#include "core/algebra/fields/generators.h"
#include "core/steps/checking/equality.h"
#include "core/steps/checking/judge.h"

#include <algorithm>

namespace polycalc::steps::checking {

/// Makes the latest chain that passes the test the last one.
bool Judge::resumeChain(const std::function<bool(const OpenChain&)>& test) {
    const auto found = std::ranges::find_if(m_chains.rbegin(), m_chains.rend(), test);
    if (found == m_chains.rend()) {
        return false;
    }
    std::rotate(std::prev(found.base()), found.base(), m_chains.end());
    return true;
}

Judgement Judge::startChain(const Expressions& members, bool leadsToAnswer) {
    const ValueChain chain(members.front(), *m_domain);
    if (isRationalFormula(chain.start().root()) && !chain.isIntegral()) {
        fullValueOf(chain.start(), *m_domain); // to find a fault in this line, not in the next
    }
    m_chains.push_back({chain, leadsToAnswer});
    return extendLastChain({members.begin() + 1, members.end()});
}

/// After a side line, the working goes back to an earlier chain.
Judgement Judge::extendChain(const Expressions& members) {
    if (!resumeChain([&members](const OpenChain& each) { return each.chain.has(members.front()); })) {
        resumeChain(&OpenChain::leadsToAnswer);
    }
    return extendLastChain(members);
}

Judgement Judge::extendLastChain(const Expressions& members) {
    Judgement all;
    auto& [chain, leadsToAnswer] = m_chains.back();
    for (const Expression& member : members) {
        const bool losesLetters = hasVariable(chain.last()) && !hasVariable(member) && !chain.has(member);
        if (losesLetters && !m_given.empty() && !contains(chain.last().root(), Kind::Derivative)) {
            chain = ValueChain(substituted(chain.last(), m_given), *m_domain);
        } else if (losesLetters && m_solving && !leadsToAnswer) {
            chain = ValueChain(member, *m_domain); // some solution has been put in
            all.merge(unchecked());
        }
        all.merge(chain.extend(member, m_clause.isRounded));
    }
    if (leadsToAnswer) {
        m_result = chain;
    }
    return all;
}

/// While solving, a bare number may be a solution, and a bare formula may have lost its = 0.
Judgement Judge::judgeFormulaAsStep(const Expression& formula) {
    const std::vector<Variable> letters = solving().solver().letters();
    const Expression previous = solving().previous();
    const bool isList = is(formula, Kind::Series) || contains(formula.root(), Kind::PlusMinus);
    std::optional<Expression> meant;
    if (!hasVariable(formula) && letters.size() == 1) {
        meant = anyOf(mapped(partsIf(Kind::Series, formula), [&letters](const Expression& each) {
            return equation(expressionOf(letters.front()), each);
        }));
    } else if (!isList && hasZeroOnRight(previous) && hasVariable(formula)) {
        meant = relation(previous.root().kind(), formula, Expression());
    }
    Judge trial = *this;
    Judgement judgement = meant ? trial.judgeStatement(*meant, *meant) : unchecked();
    const bool isSure = is(formula, Kind::Product) && contains(formula.root(), Kind::Sum) && hasVariable(formula);
    if (isSure ? judgement.mark != Mark::Unchecked : judgement.isAccepted() && !judgement.isPartial) {
        *this = trial;
        return judgement;
    }
    if (!isList) {
        m_chains.push_back({ValueChain(formula, *m_domain), false});
    }
    return unchecked();
}

/// For a line that has no = of its own.
Judgement Judge::judgeFormula(const Expression& formula) {
    if (m_result && !m_result->isIntegral() && !m_solving) {
        const Expression form = equation(m_result->last(), formula);
        orEmpty([&] { return m_letters.defineByCoefficients(form); });
    }
    const Expression value = m_letters.resolved(formula);
    if (m_solving && !m_result && (!m_clause.continues || m_chains.empty())) {
        return judgeFormulaAsStep(value);
    }
    if (is(value, Kind::Series) || contains(value.root(), Kind::PlusMinus) || m_chains.empty()) {
        return unchecked();
    }
    const ValueChain& chain = m_result ? *m_result : m_chains.back().chain;
    const std::vector<Variable> letters = lettersIn(value);
    const auto isKnown = [&](const Variable& each) { return m_letters.isOwn(each) || mentions(chain.last(), each); };
    if (!letters.empty() && !m_letters.own().empty() && !chain.has(value)) {
        if (std::ranges::none_of(letters, isKnown)) { // as after a substitution that was never written down
            return unknownLetter(letters.front());
        }
        if (!hasVariable(chain.start()) && !m_clause.continues) { // as an antiderivative for a definite integral
            return unchecked();
        }
    }
    m_letters.noteQuadratics(formula);
    return extendChain({value});
}

/// For f(2) = …, f′(x) = … or dy/dx = …, which may also be an equation to solve.
Judgement Judge::judgeFunctionLine(const Expressions& members) {
    const Expression statement = chain(members);
    if (hasPart(statement, isDerivativeName)) {
        return unchecked();
    }
    if (!m_given.empty() && !hasVariable(members[1])) { // as in "at x = 1, dy/dx = 8"
        Expressions values = members;
        values.front() = substituted(shown(fullValueOf(members.front(), *m_domain), *m_domain), m_given);
        return startChain(values, true);
    }
    const Expression& before = members[members.size() - 2];
    const bool setsZero = isNumber(members.back().root(), "0") && !contains(before.root(), Kind::Integral) &&
                          !isScalar(fullValueOf(before, *m_domain));
    if (setsZero && members.size() > 2) {
        Judgement judgement = judgeFunctionLine({members.begin(), members.end() - 1});
        startSolving(equalsZero(before));
        return judgement;
    }
    const bool isKnown =
        resumeChain([&](const OpenChain& each) { return isSame(each.chain.start(), members.front()); });
    const bool isCalculus = contains(before.root(), Kind::Derivative) || contains(before.root(), Kind::Integral);
    const bool equates =
        (isKnown && !hasVariable(members.back())) || (!isCalculus && contains(m_clause.typed.root()[1], Kind::Name));
    if (setsZero ||
        (members.size() == 2 && equates && !isScalar(fullValueOf(equation(before, members.back()), *m_domain)))) {
        return startAnew(statement);
    }
    return isKnown ? extendLastChain({members.begin() + 1, members.end()}) : startChain(members, true);
}

/// It goes on with the chain that has its first member, or is a side calculation.
Judgement Judge::judgeIdentity(const Expressions& members) {
    if (!resumeChain([&members](const OpenChain& each) { return each.chain.has(members.front()); })) {
        return startChain(members, false);
    }
    const bool restatesStart = m_chains.back().chain.isTrue(members.front());
    return extendLastChain({members.begin() + (restatesStart ? 1 : 0), members.end()});
}

/// The formula may have been one side of an equation all along.
std::optional<Judgement> Judge::judgeAsZeros(const Expression& value, const Expression& statement) {
    if (m_clause.type != Clause::Type::Claim || !hasVariable(value) || hasInequality(statement.root())) {
        return std::nullopt;
    }
    Judge trial = *this;
    trial.startSolving(equalsZero(value));
    Judgement judgement = trial.judgeStep(statement, isSolved(statement));
    const auto degreeIn = [this](const Expression& each) { return degreeOf(fullValueOf(each, *m_domain).numerator()); };
    const bool isMeant = judgement.isAccepted() ? !judgement.isPartial || !isSolved(statement)
                                                : hasZeroOnRight(statement) && !isSolved(statement) &&
                                                      degreeIn(part(statement, 0)) == degreeIn(value);
    if (!isMeant) {
        return std::nullopt;
    }
    *this = trial;
    return judgement;
}

/// For a statement in a working whose exercise is a formula.
Judgement Judge::judgeBesideValue(const Expression& statement) {
    const Expression value = m_result ? m_result->last() : m_chains.front().chain.last();
    const Expressions members = Chain(statement).members;
    const bool isChain = isPlainChain(statement);
    if (!hasVariable(statement)) {
        if (!isChain) {
            return holds(statement, *m_domain) ? Judgement() : falseNumbers();
        }
        const bool putsIn = !m_given.empty() && hasVariable(value) &&
                            orEmpty([&] { return ValueChain(substituted(value, m_given), *m_domain).has(members[0]); });
        return putsIn ? extendChain(members) : judgeIdentity(members);
    }
    const bool endsInZero = isChain && isNumber(members.back().root(), "0") && !isSolved(statement);
    const auto isFirst = [&members](const Expression& each) { return isSame(each, members.front()); };
    const auto hasFirst = [&](const OpenChain& each) {
        return each.chain.has(members.front()) || hasPart(each.chain.start(), isFirst) ||
               hasPart(each.chain.last(), isFirst);
    };
    const bool isAboutPart =
        isRelation(statement.root().kind()) && !isSolved(statement) && std::ranges::any_of(m_chains, hasFirst);
    const bool isIdentity =
        isChain && ValueChain(members[0], *m_domain).has(members[1]) && (!endsInZero || members.size() == 2);
    if (isIdentity || (isChain && isAboutPart && !endsInZero && (hasVariable(members.back()) || members.size() > 2))) {
        return judgeIdentity(members);
    }
    if (!hasOnly(statement, m_letters.own())) {
        return unchecked();
    }
    if (const auto judgement = orEmpty([&] { return judgeAsZeros(value, statement); })) {
        return *judgement;
    }
    if (givesNumbers(statement)) {
        return give(statement);
    }
    return isAboutPart || endsInZero ? startAnew(statement) : unchecked();
}

/// For the quotient or the remainder of the exercise.
Judgement Judge::judgeDivision(const Expression& formula) {
    const Expression exercise = m_chains.empty() ? Expression() : m_chains.front().chain.start();
    if (!is(exercise, Kind::Quotient) || isStatement(formula.root())) {
        return unchecked();
    }
    const RationalFunction dividend = fullValueOf(part(exercise, 0), *m_domain);
    const RationalFunction divisor = fullValueOf(part(exercise, 1), *m_domain);
    if (!dividend.isPolynomial() || !divisor.isPolynomial() || !hasVariable(part(exercise, 1))) {
        return unchecked();
    }
    const auto [quotient, remainder] =
        m_domain->field().divide(dividend.numerator(), divisor.numerator(), mainLetterOf(lettersIn(part(exercise, 1))));
    const bool isRemainder = m_clause.type == Clause::Type::Remainder;
    const Expression wanted = shown(isRemainder ? remainder : quotient, *m_domain);
    const RationalFunction difference = fullValueOf(equation(formula, wanted), *m_domain);
    const Expression over = quotientOf(isRemainder ? formula : shown(remainder, *m_domain), part(exercise, 1));
    ValueChain& chain = m_chains.front().chain;
    chain.extend(sumOf({isRemainder ? shown(quotient, *m_domain) : formula, over}), false);
    if (!difference.isZero() || !m_result || !isRemainder) {
        m_result = chain;
    }
    m_isDivided = true;
    if (difference.isZero()) {
        (isRemainder ? m_hasRemainder : m_hasQuotient) = true;
        m_hasRemainder = m_hasRemainder || remainder.isZero();
        return {};
    }
    return {Mark::Wrong,
            {isRemainder ? Message("remainder-differs", "This is not the remainder. Multiply back to check it.")
                         : Message("quotient-differs", "This is not the quotient. Multiply back to check it.")},
            difference};
}

} // namespace polycalc::steps::checking
