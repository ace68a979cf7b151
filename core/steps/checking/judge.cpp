#include "core/steps/checking/judge.h"

#include "core/algebra/division.h"
#include "core/steps/checking/ending.h"
#include "core/steps/checking/equality.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps::checking {
namespace {

/// As f(2), f′(x), dy/dx or ∫ x dx.
bool namesFunction(const Expression& typed) {
    return hasPart(typed, [](const Expression& each) {
        return is(each, Kind::Name) || is(each, Kind::Call) || isDerivativeName(each);
    });
}

} // namespace

Expression Judge::withoutCalls(const Expression& math) const {
    return rewritten(math, [this](const Expression& each) {
        return is(each, Kind::Call) ? std::optional(meaningOfCall(each)) : std::nullopt;
    });
}

/// Derivatives, integrals and divisions stay to be seen, since slips are made in them.
Expression Judge::meaningOfCall(const Expression& call) const {
    const auto known = vocabulary::callNamed(call.root()[0].text());
    const std::string_view name = known ? known->operation : call.root()[0].text();
    const std::size_t count = call.root().size() - 1;
    const Expression first = withoutCalls(part(call, 1));
    const Expression second =
        count > 1 ? part(call, 2) : expressionOf(mainLetterOf(lettersIn(m_letters.resolved(first))));
    if ((name == "derive" || name == "integrate") && count <= 2 && is(second, Kind::Variable)) {
        return {name == "derive" ? Kind::Derivative : Kind::Integral, {first, second}};
    }
    if (name == "divide" && count >= 2) {
        return {Kind::Quotient, {first, withoutCalls(second)}};
    }
    if (name == "solve" || name == "roots") {
        Expressions statements = partsOf(call);
        std::erase_if(statements, [](const Expression& each) { return !isStatement(each.root()); });
        return statements.empty() ? equalsZero(first) : withoutCalls(joined(Kind::System, statements));
    }
    const bool isAtItsLetter = count == 2 && is(second, Kind::Equation) && isSame(part(second, 0), part(second, 1));
    constexpr std::array<std::string_view, 4> forms = {"normalize", "factor", "apart", "complete-square"};
    return isAtItsLetter || std::ranges::count(forms, name) > 0 ? first
                                                                : shown((*m_valueOfCall)(call.root()), *m_domain);
}

Judgement Judge::judge(const Clause& clause, const Outlook& outlook) {
    using Type = Clause::Type;
    m_clause = clause;
    m_outlook = outlook;
    if (clause.type >= Type::NoSolution) {
        return judgePhrase();
    }
    const Expression math = withoutCalls(clause.math);
    if (clause.type == Type::Function) {
        const bool isExercise = !hasExercise();
        m_letters.addOwn(Chain(math).members.front());
        m_head.reset();
        const Judgement rest = startChain(isStatement(math.root()) ? Chain(math).members : Expressions{math}, true);
        return isExercise || isStatement(math.root()) ? rest : definition();
    }
    if (clause.type == Type::Rejection) {
        return judgeRejection(m_letters.resolved(math));
    }
    if (outlook.nextIsRemainder && is(math, Kind::Equation) && !hasExercise()) {
        start(part(math, 0));
        return judgeDivision(part(math, 1));
    }
    if (clause.type == Type::Quotient || clause.type == Type::Remainder ||
        (outlook.nextIsRemainder && !isStatement(math.root()) && hasExercise())) {
        return judgeDivision(math);
    }
    return judgeMath(math);
}

/// What a line with = in front says, under an equation with this left side.
Expression Judge::continued(const Expression& head, const Expression& math) const {
    const bool isLetter = is(head, Kind::Variable);
    if (isStatement(math.root()) && hasVariable(math) && (!isLetter || mentions(math, letterOf(head)))) {
        return math; // some write = for "and so"
    }
    if (m_solving && !isLetter && hasZeroOnRight(m_solving->previous())) {
        return isStatement(math.root()) ? math : equalsZero(math);
    }
    return anyOf(mapped(partsIf(Kind::Series, math), [&head](const Expression& each) { return equation(head, each); }));
}

Judgement Judge::judgeMath(Expression math) {
    const std::optional<Expression> head = std::exchange(m_head, std::nullopt);
    if (m_clause.continues && head) {
        math = continued(*head, math);
    } else if (m_clause.continues && isEquationChain(math) && !m_chains.empty()) {
        return extendChain(Chain(m_letters.resolved(math)).members);
    }
    if (const auto judgement = isStatement(math.root()) ? judgeSideLine(math) : std::nullopt) {
        return *judgement;
    }
    if (!hasExercise()) {
        return start(math);
    }
    if (!isStatement(math.root())) {
        return judgeFormula(math);
    }
    const Expression statement = m_letters.resolved(math);
    if (isRestriction(statement) && hasVariable(statement)) {
        return judgeRestriction(statement);
    }
    if (isEquationChain(math) && namesFunction(Chain(m_clause.typed).members.front()) &&
        (!m_solving || m_solving->solver().isFormula() || contains(statement.root(), Kind::Derivative) ||
         (hasVariable(statement) && !isSingleRelation(statement)))) {
        return judgeFunctionLine(Chain(statement).members);
    }
    m_letters.noteQuadratics(math);
    return m_solving ? judgeStatement(math, statement) : judgeBesideValue(statement);
}

Judgement Judge::start(const Expression& math) {
    Expression exercise = m_letters.resolved(math);
    if (isEquationChain(exercise) && hasPart(part(exercise, 0), isDerivativeName)) {
        exercise = part(exercise, 1); // nothing is known of y, so dy/dx is a label
    }
    m_exercise = exercise;
    m_letters.addOwn(isStatement(exercise.root()) ? exercise : m_letters.resolved(m_clause.math));
    m_letters.noteQuadratics(exercise);
    if (!isStatement(exercise.root())) {
        return is(exercise, Kind::Series) ? unchecked() : startChain({exercise}, true);
    }
    if (!isEquationChain(exercise)) {
        return startSolving(exercise);
    }
    const Expressions members = Chain(exercise).members;
    if (claimsOneValue(members)) {
        return startChain(members, true);
    }
    if (is(members.front(), Kind::Variable) && isolatedIn(exercise)) {
        m_letters.define(letterOf(members.front()), members[1]);
        if (const Expression first = equation(members[0], members[1]);
            members.size() > 2 && hasOnly(exercise, lettersIn(first))) {
            Judgement rest = startChain({members.begin() + 1, members.end()}, false);
            startSolving(first);
            return rest;
        }
    }
    return startSolving(exercise);
}

/// Whether a first line with = in it rewrites a formula, and is no equation to solve.
bool Judge::claimsOneValue(const Expressions& members) const {
    const Expression& first = members.front();
    const Expression& last = members.back();
    if (!hasVariable(first) || is(first, Kind::Variable)) {
        return std::ranges::none_of(members, hasVariable);
    }
    if (contains(first.root(), Kind::Derivative) || contains(first.root(), Kind::Integral)) {
        return true;
    }
    if (members.size() == 2 || isNumber(last.root(), "0") || !hasOnly(chain(members), lettersIn(first))) {
        return m_outlook.nextContinues && hasVariable(last);
    }
    const Expression& before = members[members.size() - 2];
    return hasVariable(last) || (hasVariable(before) && ValueChain(last, *m_domain).has(before));
}

Judgement Judge::judgeRestriction(const Expression& restriction) {
    const auto restricts = Message("line-restricts", "This only says which values are left out.");
    const Expression excluded = anyOf(mapped(
        relationsOf(restriction), [](const Expression& each) { return equation(part(each, 0), part(each, 1)); }));
    if (m_solving) {
        const Solver& solver = m_solving->solver();
        if (solver.letters().size() > 1) {
            return aside(restricts);
        }
        const bool isAnswer = solver.areEquivalent(restriction, m_solving->exercise());
        return isAnswer ? judgeStep(restriction, true) : judgeRejection(excluded);
    }
    // Each value that is left out must make a denominator of the working 0.
    Polynomial divisors = 1;
    for (const auto& [chain, leadsToAnswer] : m_chains) {
        divisors *= divisorsOf(chain.start()) * divisorsOf(chain.last());
    }
    if (divisors.isConstant() || !isRationalFormula(m_chains.front().chain.start().root())) {
        return aside(restricts);
    }
    const Polynomial others = withoutFactorsOf(definingPolynomialOf(anyOf(casesOf(excluded))), divisors);
    return others.isConstant() ? Judgement() : wrong(Message("needless-restriction", "No denominator is 0 there."));
}

/// For values such as x = 2, y = 3, to be put in.
Judgement Judge::give(const Expression& values) {
    for (const Expression& each : relationsOf(values)) {
        const bool isLeft = is(part(each, 0), Kind::Variable);
        m_given.insert_or_assign(letterOf(part(each, isLeft ? 0 : 1)), part(each, isLeft ? 1 : 0));
    }
    return aside(Message("line-gives", "This is read as a value to put in."));
}

Judge::Outcome Judge::outcome() const {
    if (m_result) {
        return orEmpty([this] { return m_result->isTrue(m_result->last()); }) ? Outcome::Right : Outcome::Wrong;
    }
    if (!m_solving) {
        return Outcome::Unfinished;
    }
    if (m_lastStepHolds && orEmpty([this] { return m_solving->isFinished(); })) {
        return Outcome::Right;
    }
    return !m_lastStepHolds && std::ranges::any_of(m_slipped, &Solving::isAnswered) ? Outcome::Wrong
                                                                                    : Outcome::Unfinished;
}

Sentence Judge::ending() const {
    if (m_result && m_isDivided) {
        return Message("ends-divided", "The division is done.");
    }
    if (m_result) {
        return endingOf(*m_result, *m_domain);
    }
    return m_solving ? m_solving->ending() : throw NoWorking();
}

} // namespace polycalc::steps::checking
