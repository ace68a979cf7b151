#include "core/steps/checking/equality.h"
#include "core/steps/checking/judge.h"
#include "core/steps/checking/rounding.h"

#include <algorithm>

namespace polycalc::steps::checking {

void Judge::slipInto(const Expression& wrongLine) {
    m_slipped = solving().after(wrongLine);
    m_lastStepHolds = false;
}

bool Judge::followsSlip(const Expression& statement, bool isAnswer) {
    bool follows = false;
    for (Solving& each : m_slipped) {
        const auto accepts = [&] {
            const bool isContradiction = each.solver().isSystem() && !each.solver().hasSolutions(each.exercise());
            return !(isContradiction && hasVariable(statement)) &&
                   each.judge(statement, isAnswer, m_outlook.position).isAccepted();
        };
        follows = orEmpty(accepts) || follows;
    }
    return follows;
}

/// Rounded numbers count as the exact ones that they stand for.
Judgement Judge::judgeStep(const Expression& statement, bool isAnswer) {
    const Expression line = withoutChains(statement, *m_domain);
    const Solving& basis = m_slipped.empty() ? solving() : m_slipped.back();
    const auto exact = orEmpty([&] { return unrounded(line, m_clause.isRounded, basis.candidates(), basis.solver()); });
    const bool isClose = exact && exact->rounding == Rounding::Close;
    const bool calculates = std::ranges::any_of(relationsOf(line), [](const Expression& each) {
        return mayBeRounded(each) &&
               (!isolatedIn(each) || contains(each.root(), Kind::Sum) || contains(each.root(), Kind::Quotient));
    });
    const bool isFromRounded = m_wasRounded || ((m_clause.isRounded || exact) && calculates);
    m_wasRounded = isFromRounded || exact;
    if (isClose && !isFromRounded) {
        slipInto(line);
        return wrong(roundingSlip());
    }
    Judge trial = *this;
    Judgement judgement =
        trial.judgeExactStep(exact ? exact->statement : line, isAnswer && !(exact && m_outlook.hasGoal));
    if (judgement.mark == Mark::Wrong && isFromRounded && (calculates || solving().solver().isSystem())) {
        return unchecked(roundedOnTheWay());
    }
    *this = std::move(trial);
    if (isClose && judgement.isAccepted()) {
        return unchecked(roundedOnTheWay());
    }
    if (exact && !m_clause.isRounded && judgement.isAccepted()) {
        judgement.remarks.push_back(roundedRemark());
    }
    return judgement;
}

Judgement Judge::judgeExactStep(const Expression& statement, bool isAnswer) {
    m_hasSteps = true;
    m_result.reset();
    m_supposed = isAnswer ? std::optional(statement) : m_supposed;
    const Solving before = solving();
    const bool isSystem = before.solver().isSystem();
    Judgement judgement = solving().judge(statement, isAnswer, m_outlook.position);
    if (m_outlook.losesSolutions && solving().openCase() == m_outlook.position) {
        judgement = {Mark::Wrong};
        m_solving = before;
    }
    m_lastStepHolds = judgement.mark != Mark::Wrong;
    // A system's own equations are right at any time.
    if (!(isSystem && judgement.isAccepted()) && followsSlip(statement, isAnswer)) {
        if (judgement.isPartial) {
            m_solving = before;
            m_lastStepHolds = false;
        }
        return {Mark::Carried};
    }
    if (judgement.mark != Mark::Wrong) {
        if (judgement.isAccepted() && !judgement.isPartial && !isSystem) {
            m_slipped.clear();
        }
        return judgement;
    }
    judgement = (isSystem ? before : current()).fault(statement);
    if (before.openCase() && !before.slipTo(statement)) {
        solving().closeCase(); // this was meant to be the other case
    }
    slipInto(statement);
    return judgement;
}

/// Else a statement with no letter is a check, or a calculation on the side.
bool Judge::isLeftWhenUnknownCancels(const Expression& statement) const {
    const bool isTrue = holds(statement, *m_domain);
    const bool isNamedCheck = m_clause.type == Clause::Type::Check;
    const bool isCheck = isNamedCheck || current().isAnswered() || m_supposed || !isSingleRelation(statement);
    if (current().solver().isSystem()) {
        return !isTrue && (!isCheck || !solving().solver().hasSolutions(solving().exercise()));
    }
    if (current().cancelsUnknown()) {
        return !isNamedCheck;
    }
    return !isCheck && !current().isInequality() && !m_clause.isRounded && isPlainChain(statement) &&
           (!isTrue || isSame(statement, alwaysTrue()) || current().slipTo(statement));
}

Judgement Judge::judgeNumbers(const Expression& statement) {
    const Expressions members = Chain(statement).members;
    if (isLeftWhenUnknownCancels(statement)) {
        const bool denies =
            is(statement, Kind::NotEqual) && !current().isInequality(); // 6 ≠ 5 says that 6 = 5 is false
        return judgeStep(denies ? equation(members[0], members[1]) : statement, true);
    }
    if (isPlainChain(statement) && isSame(members[0], members[1]) && !m_supposed && !current().solver().isSystem()) {
        return unchecked(); // as −7 = −7 under both sides
    }
    Judgement judgement = isPlainChain(statement) ? startChain(members, false) : Judgement();
    if (!isPlainChain(statement) && !holds(statement, *m_domain)) {
        judgement = falseNumbers();
    }
    const bool fails = judgement.mark == Mark::Wrong;
    if (const std::optional<Expression> value = m_supposed;
        value && (fails || contains(statement.root(), Kind::NotEqual))) {
        orEmpty([&] { return solving().reject(*value); });
    }
    if (!fails && solving().isFinished()) {
        solving().closeCase(); // the value before this line was only being checked
    }
    if (fails && (current().isInequality() || !m_slipped.empty() || solving().hasFalseCandidates())) {
        return aside(Message("check-fails", "This is false, so the value that was put in is no solution."));
    }
    return judgement;
}

/// It may speak of one case only, or of the equation for an inequality's critical points.
Judgement Judge::judgeNoSolution() {
    const Solver& solver = current().solver();
    const Expression& exercise = current().exercise();
    const auto isEmpty = [&](const Expression& each) {
        return hasVariable(each) &&
               !solver.hasRealSolutions(solver.isSystem() ? Expression(Kind::System, {exercise, each}) : each);
    };
    const bool isOfRoots =
        current().isInequality() && m_clause.type == Clause::Type::NoRealSolution && isEmpty(current().candidates());
    if (solver.hasRealSolutions(exercise) &&
        (isOfRoots || std::ranges::any_of(casesOf(current().previous()), isEmpty))) {
        return following();
    }
    return judgeStep(neverTrue(), true);
}

Judgement Judge::judgePhrase() {
    m_head.reset();
    if (!m_solving) {
        return unchecked();
    }
    if (m_clause.type <= Clause::Type::NoRealSolution) {
        return judgeNoSolution();
    }
    const Solver& solver = current().solver();
    if (solver.isFormula()) {
        return unchecked();
    }
    const Solution solution = solver.solutionOf(solver.isSystem() ? solving().exercise() : current().exercise(), 1);
    if (!solver.isSystem()) {
        const bool isInfinite =
            m_clause.type == Clause::Type::InfinitelyMany && solution.intervals && !solution.isEmpty();
        return judgeStep(isInfinite ? Expression(current().exercise()) : alwaysTrue(), true);
    }
    if (!solution.free.empty()) {
        return judgeStep(alwaysTrue(), true);
    }
    m_lastStepHolds = false;
    return m_slipped.empty() ? wrong(Message("not-infinite", "The system does not have infinitely many solutions."))
                             : unchecked();
}

Judgement Judge::judgeRejection(const Expression& values) {
    if (!m_solving) {
        return unchecked();
    }
    const Solver solver = solving().solver();
    const auto asValue = [&solver](const Expression& each) {
        return equation(expressionOf(solver.unknowns().front()), each);
    };
    const Expression typed =
        isStatement(values.root()) ? values : anyOf(mapped(partsIf(Kind::Series, values), asValue));
    if (!hasVariable(typed)) { // as "6 = 5, false"
        if (holds(typed, *m_domain)) {
            return unchecked();
        }
        Judgement judgement = judgeNumbers(typed);
        return judgement.isAside ? Judgement() : judgement;
    }
    const Expression statement = withoutChains(typed, *m_domain);
    const auto exact =
        orEmpty([&] { return unrounded(statement, m_clause.isRounded, solving().candidates(), solver); });
    const Expression rejected = exact ? exact->statement : statement;
    if (solving().reject(rejected)) {
        const bool isCandidate = solver.isSystem() || solver.missingFrom(solving().candidates(), rejected).isEmpty();
        return isCandidate ? Judgement()
                           : aside(Message("line-restricts", "This only says which values are left out."));
    }
    // With nothing to reject, there will be a reason outside the exercise, such as that a length is positive.
    if (!m_slipped.empty() || isPolynomialForm(solving().exercise())) {
        return unchecked(Message("rejected-solution",
                                 "This value solves the exercise. It may be left out only for another reason."));
    }
    m_lastStepHolds = false;
    return wrong(Message("solution-rejected", "This leaves out a value that does solve the exercise."));
}

} // namespace polycalc::steps::checking
