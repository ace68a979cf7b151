#include "core/presentation/closed_forms.h"
#include "core/steps/checking/equality.h"
#include "core/steps/checking/judge.h"

#include <algorithm>

namespace polycalc::steps::checking {

/// The letter, and then what it is set equal to.
std::optional<Expressions> Judge::definitionIn(const Expression& statement) const {
    if (!isEquationChain(statement)) {
        return std::nullopt;
    }
    Expressions members = Chain(statement).members;
    if (members.size() == 2 && !is(members[0], Kind::Variable)) {
        std::swap(members[0], members[1]);
    }
    if (!is(members[0], Kind::Variable) || mentions(members[1], letterOf(members[0]))) {
        return std::nullopt;
    }
    const bool isLet = m_clause.type == Clause::Type::Definition;
    const bool isFree = isLet ? !m_letters.isOwn(letterOf(members[0])) : m_letters.isNew(letterOf(members[0]));
    const bool hasMeaning = hasExercise() ? hasOnly(m_letters.resolved(members[1]), m_letters.own()) : isLet;
    return isFree && hasMeaning ? std::optional(members) : std::nullopt;
}

std::optional<Judgement> Judge::judgeSideLine(const Expression& math) {
    if (m_letters.isAboutCoefficients(math)) {
        return judgeCoefficients(math);
    }
    const Expressions items = partsIf(is(math, Kind::Conjunction) ? Kind::Conjunction : Kind::System, math);
    const auto standsAlone = [this](const Expression& each) {
        return definitionIn(each) || (hasExercise() && hasPart(each, isDerivativeName));
    };
    if (items.size() > 1 && std::ranges::any_of(items, standsAlone)) {
        Judgement all = definition();
        for (const Expression& each : items) {
            m_clause.typed = each;
            all.merge(judgeMath(each));
        }
        return all;
    }
    if (const auto members = definitionIn(math)) {
        const Expressions values = Chain(m_letters.resolved(chain({members->begin() + 1, members->end()}))).members;
        m_letters.define(letterOf(members->front()), members->at(1));
        const Judgement rest =
            hasExercise() ? startChain(members->size() > 2 ? values : Expressions{values.front()}, false) : Judgement();
        return members->size() > 2 ? rest : definition();
    }
    const bool isForm = !m_solving && isEquationChain(math) && isSingleRelation(math) &&
                        orEmpty([&] { return m_letters.defineByCoefficients(math); });
    return isForm ? std::optional(Judgement()) : std::nullopt;
}

/// A lone a = 2 that fits no quadratic may be any side calculation. Only all three, or the discriminant, are a claim.
Judgement Judge::judgeCoefficients(const Expression& statement) {
    if (m_solving && is(statement, Kind::Equation)) {
        m_head = part(statement, 0);
    }
    if (m_letters.chooseQuadratic(statement) || holds(m_letters.resolved(statement), *m_domain)) {
        return following();
    }
    const Expressions members = Chain(statement).members;
    const Expression& first = members.front();
    const bool isDiscriminant =
        isEquationChain(statement) &&
        (lettersIn(first).size() == 3 || (is(first, Kind::Variable) && isDiscriminantName(letterOf(first))));
    Expression discriminant = formula("b^2 - 4a*c");
    Judgement judgement = isSolved(statement) ? definition() : unchecked();
    if (isDiscriminant) {
        Expressions values = Chain(m_letters.resolved(statement)).members;
        values.front() = m_letters.resolved(discriminant);
        judgement = startChain(values, false);
        discriminant = values.back();
    } else if (lettersIn(statement).size() == 3 && isSolved(statement)) {
        const auto valueOf = [this](const Expression& letter) { return equation(letter, m_letters.resolved(letter)); };
        judgement =
            wrong({Message("coefficients-differ", "With 0 on one side, and with their signs, the coefficients are %1."),
                   {joined(Kind::Series, mapped(partsOf(formula("a*b*c")), valueOf))}});
    }
    for (const Expression& each :
         is(statement, Kind::Equation) ? Expressions{equation(first, members.back())} : relationsOf(statement)) {
        if (is(each, Kind::Equation) && is(part(each, 0), Kind::Variable) && !hasVariable(part(each, 1))) {
            m_letters.define(letterOf(part(each, 0)), part(each, 1));
        }
    }
    if (judgement.mark == Mark::Wrong && m_solving) {
        const Expression top = sumOf({formula("-b"), unary(Kind::PlusMinus, radicalOf(discriminant))});
        slipInto(m_letters.resolved(equation(m_letters.unknownOfQuadratic(), quotientOf(top, formula("2a")))));
    }
    return judgement;
}

} // namespace polycalc::steps::checking
