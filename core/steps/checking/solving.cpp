#include "core/steps/checking/solving.h"

#include "core/algebra/fields/generators.h"
#include "core/algebra/systems/linear_system.h"
#include "core/steps/checking/equality.h"

#include <algorithm>

namespace polycalc::steps::checking {
namespace {

/// As |2x − 1| = 5, whose two cases bring in nothing false.
bool isLoneAbsoluteValue(const Expression& statement) {
    const Expressions bars = partsOfKind(statement, Kind::Absolute);
    return bars.size() == 1 && isPolynomialForm(part(bars.front(), 0)) &&
           !hasVariable(rewritten(statement, [](const Expression& each) {
               return is(each, Kind::Absolute) ? std::optional(Expression()) : std::nullopt;
           }));
}

bool isPartlySolved(const Expression& statement) {
    return !isSolved(statement) && std::ranges::any_of(casesOf(statement), isSolved);
}

bool isSquareOf(const Expression& line, const Expression& before, Radicals& domain) {
    return isSingleRelation(line) && isSingleRelation(before) && is(line, Kind::Equation) && orEmpty([&] {
               return areEqual(part(line, 0), powerOf(part(before, 0), 2), domain) &&
                      areEqual(part(line, 1), powerOf(part(before, 1), 2), domain);
           });
}

} // namespace

Solving::Solving(const Expression& exercise, Solver solver)
    : m_solver(std::move(solver)), m_exercise(exercise),
      m_isInequality(
          !m_solver.isSystem() &&
          std::ranges::none_of(relationsOf(exercise), [](const Expression& each) { return is(each, Kind::Equation); })),
      m_whole(exercise), m_previous(exercise) {
    if (isSolved(exercise) && !m_solver.isSystem()) {
        m_answer = exercise;
    }
}

Expression Solving::candidates() const {
    if (m_solver.isSystem()) {
        return m_exercise;
    }
    const bool isExact =
        !hasInequality(m_exercise.root()) && (isPolynomialForm(m_exercise) || isLoneAbsoluteValue(m_exercise));
    Expressions all = m_squares;
    all.push_back(isExact ? m_exercise : candidatesOf(m_exercise, m_solver.domain()));
    return anyOf(all);
}

bool Solving::hasFalseCandidates() const {
    return m_solver.isSystem() ? !isPolynomialForm(m_exercise)
                               : !m_solver.missingFrom(m_exercise, candidates()).real.empty();
}

void Solving::takeAsWhole(const Expression& line) {
    m_whole = line;
    m_cases.clear();
    m_narrowed.clear();
    m_firstOpen.reset();
}

/// It takes the place of the cases that it narrows down.
void Solving::takeAsCase(const Expression& line, std::size_t position) {
    // After x = 0 or x² = 4, nobody needs to repeat the 0.
    for (const Expression& each : m_cases.empty() && isPartlySolved(m_whole) ? casesOf(m_whole) : Expressions()) {
        if (isSolved(each)) {
            m_cases.push_back(each);
            addToAnswer(each);
        }
    }
    std::erase_if(m_cases, [&](const Expression& each) {
        const Expression own = m_solver.isSystem() ? Expression(Kind::Conjunction, {m_exercise, line}) : line;
        const bool narrows = m_solver.missingFrom(each, own).isEmpty() && m_solver.hasSolutions(own);
        if (narrows) {
            m_narrowed.emplace_back(position, Expression(Kind::Conjunction, {m_exercise, each}));
        }
        return narrows;
    });
    std::ranges::move(isPartlySolved(line) ? casesOf(line) : Expressions{line}, std::back_inserter(m_cases));
}

Judgement Solving::leaveOpen(bool isOpen, std::size_t position) {
    m_firstOpen = isOpen ? std::optional(m_firstOpen.value_or(position)) : std::nullopt;
    std::erase_if(m_narrowed,
                  [this](const auto& each) { return m_solver.missingFrom(anyOf(m_cases), each.second).real.empty(); });
    return {.isPartial = isOpen};
}

std::optional<std::size_t> Solving::openCase() const {
    return m_firstOpen && !m_narrowed.empty() ? m_narrowed.front().first : m_firstOpen;
}

Judgement Solving::judgeEquation(const Expression& line, std::size_t position) {
    Missing gained = m_solver.missingFrom(candidates(), line);
    if (!gained.isEmpty() && isSquareOf(line, m_previous, m_solver.domain())) {
        m_squares.push_back(line);
        gained = {};
    }
    const Missing dropped = m_solver.missingFrom(line, m_whole);
    const bool hasSolutions = m_solver.hasSolutions(line);
    // Solutions that are not real matter where the line names some, or where there are no others.
    const bool complexMatter =
        contains(line.root(), Kind::ImaginaryUnit) || (hasSolutions && !m_solver.hasRealSolutions(m_exercise));
    if (!gained.real.empty() || (!gained.complex.empty() && (complexMatter || !dropped.complex.empty())) ||
        (!hasSolutions && m_solver.hasRealSolutions(m_exercise) && !contains(m_exercise.root(), Kind::Absolute))) {
        return {Mark::Wrong};
    }
    const bool bringsCandidates = !m_solver.missingFrom(m_exercise, line).real.empty() &&
                                  m_solver.missingFrom(m_exercise, m_whole).real.empty() && m_cases.empty();
    dropped.isEmpty() ? takeAsWhole(line) : takeAsCase(line, position);
    const Missing lost = m_cases.empty() ? Missing() : m_solver.missingFrom(anyOf(m_cases), m_exercise);
    Judgement judgement = leaveOpen(!lost.real.empty() || (complexMatter && !lost.complex.empty()), position);
    if (bringsCandidates) {
        judgement.remarks.emplace_back(
            Message("leaves-candidates", "This step can bring in false solutions, so check each one in the exercise."));
    } else if (!gained.complex.empty()) {
        judgement.remarks.emplace_back(
            Message("complex-gained", "Right for real numbers. It brings in the complex %1."),
            Expressions{joined(Kind::Series, gained.complex)});
    } else if (!judgement.isPartial && !lost.complex.empty() &&
               m_solver.missingFrom(m_previous, m_exercise).complex.empty()) {
        judgement.remarks.emplace_back(Message("complex-lost", "Right for real numbers. It leaves out the complex %1."),
                                       Expressions{joined(Kind::Series, lost.complex)});
    }
    return judgement;
}

/// Besides the whole answer, a line may find the critical points, or be one piece between them.
Judgement Solving::judgeInequality(const Expression& line, std::size_t position) {
    const bool isSubset = m_solver.missingFrom(m_exercise, line).isEmpty();
    const bool isSuperset = m_solver.missingFrom(line, m_exercise).isEmpty();
    if (isSubset && isSuperset) {
        takeAsWhole(line);
        return {};
    }
    const Expression critical = candidates();
    if (!hasInequality(line.root())) {
        if (m_solver.missingFrom(critical, line).isEmpty() && m_solver.hasSolutions(line)) {
            return {};
        }
        const bool isTestPoint =
            isSingleRelation(line) && isSolved(line) && (hasInequality(m_previous.root()) || isSolved(m_previous));
        return isTestPoint ? aside(Message("test-point", "This is read as a number to test.")) : Judgement{Mark::Wrong};
    }
    const bool hasPieces = m_solver.missingFrom(neverTrue(), critical).real.size() > 1;
    const bool isPiece =
        hasPieces && m_solver.missingFrom(critical, candidatesOf(line, m_solver.domain())).real.empty();
    const auto isLinear = [this](const Expression& each) {
        return isPolynomialForm(each) &&
               degreeOf(evaluate(differenceOf(part(each, 0), part(each, 1)), m_solver.domain()).numerator()) <= 1;
    };
    if (!isPiece || (isPolynomialForm(m_exercise) && !std::ranges::all_of(relationsOf(line), isLinear)) ||
        (contains(m_exercise.root(), Kind::Absolute) && !m_cases.empty() && !isSolved(m_previous) &&
         !isSame(part(line, 0), part(m_previous, 0)) && !m_solver.areEquivalent(line, m_previous) && slipTo(line))) {
        return {Mark::Wrong};
    }
    m_cases.push_back(line);
    const bool isCovered = m_solver.areEquivalent(anyOf(m_cases), m_exercise) ||
                           m_solver.areEquivalent(joined(Kind::Conjunction, m_cases), m_exercise);
    Judgement judgement = leaveOpen(!isCovered, position);
    if (!isSubset && !isSuperset) {
        judgement = aside(Message("piece-of-signs", "This is read as a piece of the number line to look at."));
    }
    return judgement;
}

/// Anything follows from a contradiction, but only some equations are sums of multiples of its equations.
bool Solving::followsFromInconsistent(const Expression& line) const {
    std::map<Variable, Polynomial> origin;
    std::ranges::for_each(m_solver.unknowns(), [&origin](const Variable& each) { origin.emplace(each, 0); });
    const auto withoutConstants = [&](const Expression& statement) {
        return joined(Kind::Conjunction, mapped(relationsOf(statement), [&](const Expression& each) {
                          const Polynomial left = evaluate(each, m_solver.domain()).numerator();
                          return isLinearIn(left, m_solver.unknowns())
                                     ? equalsZero(shown(left - left.evaluate(origin), m_solver.domain()))
                                     : throw NoWorking();
                      }));
    };
    return m_solver.missingFrom(withoutConstants(line), withoutConstants(m_exercise)).isEmpty();
}

Judgement Solving::judgeInSystem(const Expression& line, std::size_t position) {
    const auto isPossible = [this](const Expression& each) {
        return m_solver.hasSolutions({Kind::Conjunction, {m_exercise, each}});
    };
    if (!m_solver.hasSolutions(m_exercise)) {
        return {followsFromInconsistent(line) ? Mark::Right : Mark::Wrong};
    }
    if (!std::ranges::all_of(casesOf(line), isPossible)) {
        if (!hasVariable(line) && !m_solver.hasRealSolutions(m_exercise)) {
            return {};
        }
        return hasFalseCandidates() && (isSolved(line) || casesOf(line).size() > 1) ? unchecked()
                                                                                    : Judgement{Mark::Wrong};
    }
    if (m_solver.missingFrom(line, m_exercise).isEmpty()) {
        takeAsWhole(line);
        return {};
    }
    if (!m_solver.solutionOf(m_exercise, 1).free.empty()) {
        return lettersIn(line).size() == 1 && isSolved(line) ? unchecked() : Judgement{Mark::Wrong};
    }
    takeAsCase(line, position);
    return leaveOpen(!m_solver.missingFrom(anyOf(m_cases), m_exercise).real.empty(), position);
}

void Solving::addToAnswer(const Expression& line) {
    if (m_solver.isSystem()) {
        for (const Expression& each : relationsOf(line)) {
            if (const std::vector<Variable> letters = lettersIn(each); letters.size() == 1) {
                m_found.insert_or_assign(letters.front(), each);
            }
        }
        m_answer = line;
        return;
    }
    const bool isNew = m_answer && !m_solver.missingFrom(*m_answer, line).isEmpty();
    const bool isComplete = m_solver.missingFrom(line, m_exercise).real.empty();
    const bool sumsUp = isComplete && casesOf(line).size() > 1;
    if (m_answer && isNew && !sumsUp && !m_isInequality) {
        m_answer = anyOf({*m_answer, line});
    } else if (m_answer && m_isInequality && !m_cases.empty()) {
        const bool widens = m_solver.missingFrom(m_exercise, line).isEmpty();
        m_answer = Expression(widens ? Kind::Alternatives : Kind::Conjunction, {*m_answer, line});
    } else if (!m_answer || isComplete) {
        m_answer = line;
    } else if (!m_isInequality) { // a solution is written again, perhaps more simply
        Expressions cases = casesOf(*m_answer);
        std::erase_if(cases, [&](const Expression& each) { return m_solver.missingFrom(line, each).isEmpty(); });
        cases.push_back(line);
        m_answer = anyOf(cases);
    }
}

Judgement Solving::judge(const Expression& line, bool isAnswer, std::size_t position) {
    Solving next = *this;
    Judgement judgement{Mark::Wrong};
    if (m_solver.isSystem()) {
        judgement = next.judgeInSystem(line, position);
    } else if (!hidesSlip(line)) {
        judgement = m_isInequality ? next.judgeInequality(line, position) : next.judgeEquation(line, position);
    }
    if (judgement.mark == Mark::Wrong) {
        return judgement;
    }
    *this = std::move(next);
    const bool findsCriticalPoints = m_isInequality && !hasInequality(line.root()) && !isSame(m_whole, line);
    if (isAnswer && judgement.isAccepted() && !findsCriticalPoints) {
        addToAnswer(line);
    } else if (m_solver.isFormula()) {
        m_answer.reset();
    }
    m_previous = line;
    return judgement;
}

bool Solving::reject(const Expression& values) {
    const bool areFalse = !m_solver.hasRealSolutions({Kind::Conjunction, {m_exercise, values}});
    if (areFalse) {
        m_rejected.push_back(values);
    }
    return areFalse;
}

std::vector<Solving> Solving::after(const Expression& wrongLine) const {
    if (!m_solver.isSystem()) {
        return {Solving(wrongLine, m_solver)};
    }
    // The wrong line stands in for one of the equations, and nothing tells which.
    const Expressions equations = relationsOf(m_exercise);
    std::vector<Solving> systems = {Solving(wrongLine, m_solver)};
    for (std::size_t index = 0; index < equations.size(); ++index) {
        Expressions replaced = equations;
        replaced[index] = wrongLine;
        systems.emplace_back(Expression(Kind::System, replaced), m_solver);
    }
    return systems;
}

bool Solving::isFinished() const {
    if (m_solver.isSystem() && m_answer && hasVariable(*m_answer)) {
        const std::size_t free = m_solver.solutionOf(m_exercise, 1).free.size();
        return free > 0 || m_found.size() == m_solver.unknowns().size();
    }
    if (m_solver.isSystem() || !m_answer) {
        return m_answer.has_value();
    }
    Expressions allowed = m_rejected;
    allowed.push_back(m_exercise);
    return m_solver.missingFrom(*m_answer, m_exercise).real.empty() &&
           (m_solver.isFormula() || m_solver.missingFrom(anyOf(allowed), *m_answer).real.empty());
}

Sentence Solving::ending() const {
    const bool isFinished = this->isFinished();
    const bool isInWords = isSame(m_previous, neverTrue()) || isSame(m_previous, alwaysTrue());
    if (!m_solver.isSystem() && !isInWords && cancelsUnknown() &&
        m_solver.missingFrom(m_previous, alwaysTrue()).isEmpty() && m_solver.areEquivalent(m_previous, m_exercise)) {
        return Message("ends-always", "The last line is always true, so every value is a solution.");
    }
    if (isFinished && !hasVariable(m_previous) && !isInWords && !m_solver.isSystem()) {
        return Message("ends-never", "The last line is never true, so there is no solution.");
    }
    if (m_solver.isSystem()) {
        return isFinished ? Message("ends-system-solved", "The system is solved.")
                          : Message("ends-system-unsolved", "The system is not solved yet.");
    }
    if (m_isInequality) {
        return isFinished ? Message("ends-inequality-solved", "The inequality is solved.")
                          : Message("ends-inequality-unsolved", "The inequality is not solved yet.");
    }
    if (!isFinished && m_answer && m_solver.missingFrom(*m_answer, m_exercise).real.empty()) {
        return Message("ends-candidates",
                       "Not finished: put each value into the exercise, and reject those that fail.");
    }
    return isFinished ? Message("ends-solved", "The equation is solved.")
                      : Message("ends-unsolved", "The equation is not solved yet.");
}

} // namespace polycalc::steps::checking
