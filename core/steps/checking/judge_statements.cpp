#include "core/steps/checking/equality.h"
#include "core/steps/checking/judge.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps::checking {
namespace {

/// As 2x + 3y = 7.
bool isInStandardForm(const Expression& statement) {
    return is(statement, Kind::Equation) && !hasVariable(part(statement, 1)) && is(part(statement, 0), Kind::Sum) &&
           std::ranges::all_of(partsOf(part(statement, 0)), [](const Expression& each) {
               return lettersIn(each).size() == 1 && !contains(each.root(), Kind::Sum);
           });
}

} // namespace

Solver Judge::solverFor(const Expression& exercise) const {
    std::vector<Variable> letters = lettersIn(exercise);
    const bool isSystem = !is(exercise, Kind::Alternatives) &&
                          std::ranges::count_if(relationsOf(exercise),
                                                [](const Expression& each) { return is(each, Kind::Equation); }) > 1;
    if (letters.size() <= 1 || isSystem) {
        return {*m_domain, letters.empty() ? std::vector{Variable("x")} : letters};
    }
    const Variable subject =
        m_outlook.subject && mentions(exercise, *m_outlook.subject) ? *m_outlook.subject : mainLetterOf(letters);
    std::erase(letters, subject);
    return {*m_domain, {subject}, letters};
}

Judgement Judge::startSolving(const Expression& exercise) {
    const Expression statement = withoutChains(exercise, *m_domain);
    for (const Expression& link : relationsOf(statement)) {
        for (const Expression& each : isRationalFormula(link.root()) ? withEachSign(link) : Expressions()) {
            fullValueOf(differenceOf(part(each, 0), part(each, 1)), *m_domain); // to find a fault in this line
        }
    }
    m_solving.emplace(statement, solverFor(statement));
    m_letters.addOwn(statement);
    m_slipped.clear();
    m_substituted.reset();
    m_result.reset();
    m_head = is(exercise, Kind::Equation) ? std::optional(part(exercise, 0)) : std::nullopt;
    m_hasSteps = false;
    m_lastStepHolds = true;
    return {};
}

Judgement Judge::startAnew(const Expression& exercise) {
    startSolving(exercise);
    return unchecked(Message("new-equation", "This is read as a new equation to solve."));
}

/// Else it is a wrong step from the first.
bool Judge::looksLikeSecondEquation(const Expression& statement) const {
    const Expression& first = solving().exercise();
    const Expression both(Kind::System, {first, statement});
    if (lettersIn(statement).size() == 1) {
        return false;
    }
    if (isInStandardForm(first) && isInStandardForm(statement)) {
        return true;
    }
    if (m_outlook.eliminates) {
        return lettersIn(both).size() < lettersIn(statement).size() + lettersIn(first).size();
    }
    // Nothing is left to do to y = 2x − 1, so a line that crosses it is no step.
    return isSolved(first) && partsOfKind(first, Kind::Sum).size() == 1 && !hasRadicals(both.root()) && orEmpty([&] {
               const Solution crossing = Solver(*m_domain, lettersIn(both)).solutionOf(both, 1);
               return evaluate(statement).numerator().degree() == 1 && evaluate(first).numerator().degree() == 1 &&
                      crossing.points.size() == 1 && crossing.free.empty() && !solving().slipTo(statement);
           });
}

/// A system may be written one equation a line.
std::optional<Judgement> Judge::joinSystem(const Expression& statement) {
    const Expression exercise = solving().exercise();
    const Expressions equations = relationsOf(exercise);
    const Expression both(Kind::System, {exercise, statement});
    const bool hasNewLetter = !hasOnly(statement, lettersIn(exercise));
    if (m_hasSteps || !is(statement, Kind::Equation) || !isSingleRelation(statement) || m_clause.continues ||
        contains(both.root(), Kind::PlusMinus) || hasInequality(exercise.root()) ||
        equations.size() >= lettersIn(both).size() ||
        (!hasNewLetter && orEmpty([&] { return solving().solver().missingFrom(statement, exercise).isEmpty(); }))) {
        return std::nullopt;
    }
    if (equations.size() == 1 && !looksLikeSecondEquation(statement)) {
        return std::nullopt;
    }
    Expressions all = equations;
    all.push_back(statement);
    startSolving({Kind::System, all});
    return aside(Message("joins-system", "This is read as another equation of the exercise."));
}

/// Putting numbers into a formula makes a new exercise of it.
std::optional<Judgement> Judge::judgeBesideFormula(const Expression& line) {
    const Expression previous = solving().previous();
    const Solver& solver = solving().solver();
    const bool isZeroProduct =
        is(previous, Kind::Equation) && is(part(previous, 0), Kind::Product) && isNumber(previous.root()[1], "0");
    if (const std::vector<Variable> letters = solver.letters(); solver.isFormula() && letters.size() == 2) {
        const Expression swapped =
            substituted(previous, {{letters[0], expressionOf(letters[1])}, {letters[1], expressionOf(letters[0])}});
        if (isSame(swapped, line)) { // to find an inverse function
            return startAnew(line);
        }
    }
    if (!solver.isFormula() || (lettersIn(line).size() > 1 && !givesNumbers(line)) || isZeroProduct ||
        (solver.hasSolutions(line) && solver.missingFrom(previous, line).isEmpty()) || solving().slipTo(line)) {
        return std::nullopt;
    }
    if (!givesNumbers(line)) {
        return startAnew(line);
    }
    Judgement judgement = give(line);
    if (const Expression rest = substituted(previous, m_given); hasVariable(rest)) {
        startSolving(rest);
    }
    return judgement;
}

/// For x ≥ 0 beside an equation, and for what follows "if" or "check".
std::optional<Judgement> Judge::judgeCondition(const Expression& statement) {
    const auto isEquation = [](const Expression& each) { return is(each, Kind::Equation); };
    const bool isCondition = !solving().isInequality() && std::ranges::none_of(relationsOf(statement), isEquation);
    if (isCondition && solving().solver().missingFrom(statement, solving().exercise()).real.empty()) {
        return Judgement();
    }
    const bool isSupposed = m_clause.type == Clause::Type::Supposition;
    const bool isChecked = m_clause.type == Clause::Type::Check && isSolved(statement);
    if (!isCondition && !isSupposed && !isChecked) {
        return std::nullopt;
    }
    m_supposed = statement;
    if (isCondition && isSupposed && isPolynomialForm(solving().exercise())) {
        solving().restrictTo(statement);
    }
    return aside(Message("line-supposes", "This only names a case to look at."));
}

/// With u = √x, the false u = −5 would pass for a case with no solution. So lines in u are compared in u too.
std::optional<Judgement> Judge::faultInSubstitute(const Expression& typed, const Expression& statement) {
    const std::vector<Variable> letters = lettersIn(typed);
    if (letters.size() != 1 || m_letters.isOwn(letters.front()) || solving().isInequality()) {
        return std::nullopt;
    }
    const Expression line = withoutChains(typed, *m_domain);
    if (!m_substituted || m_substituted->solver().unknowns() != letters) {
        m_substituted.emplace(line, Solver(*m_domain, letters));
        return std::nullopt;
    }
    if (!m_slipped.empty() || m_clause.isRounded || m_substituted->judge(line, false, 0).mark != Mark::Wrong) {
        return std::nullopt;
    }
    Judgement fault = m_substituted->fault(line);
    m_substituted.reset();
    slipInto(withoutChains(statement, *m_domain));
    return fault;
}

Judgement Judge::judgeStatement(const Expression& typed, const Expression& resolved) {
    if (const auto judgement = joinSystem(resolved)) {
        return *judgement;
    }
    const std::vector<Variable> letters = solving().solver().letters();
    std::map<Variable, Expression> numbers = m_given;
    std::erase_if(numbers, [&letters](const auto& each) { return std::ranges::count(letters, each.first) > 0; });
    const Expression statement = substituted(resolved, numbers);
    for (const Variable& each : lettersIn(statement)) {
        if (std::ranges::count(letters, each) == 0) {
            return unknownLetter(each);
        }
    }
    if (!hasVariable(statement)) {
        return judgeNumbers(statement);
    }
    if (const auto judgement = judgeBesideFormula(statement)) {
        return *judgement;
    }
    if (const auto judgement = judgeCondition(statement)) {
        return *judgement;
    }
    const Expressions members = Chain(statement).members;
    const auto equalsFirst = [&](const Expression& each) { return ValueChain(members[0], *m_domain).has(each); };
    const bool isIdentity = isPlainChain(statement) && !isSame(members[0], members[1]) && equalsFirst(members[1]) &&
                            equalsFirst(members.back());
    if (isIdentity && !solving().cancelsUnknown() && !solving().slipTo(statement)) {
        return startChain(members, false);
    }
    if (is(typed, Kind::Equation)) {
        m_head = part(typed, 0);
    }
    if (const auto fault = faultInSubstitute(typed, statement)) {
        return *fault;
    }
    const bool isAnswer = isSolved(withoutChains(statement, *m_domain));
    const bool isDone = m_hasSteps && m_lastStepHolds && letters.size() == 1 && solving().isFinished();
    if (isDone && !isAnswer && !m_clause.continues &&
        !solving().solver().missingFrom(solving().candidates(), statement).isEmpty() && !solving().isInequality() &&
        !solving().slipTo(statement)) {
        return startAnew(statement);
    }
    return judgeStep(statement, isAnswer);
}

} // namespace polycalc::steps::checking
