#pragma once

#include "core/steps/checking/judgement.h"
#include "core/steps/checking/solver.h"

#include <set>

namespace polycalc::steps::checking {

/// Follows the solving of one exercise: an equation, an inequality, a formula or a system.
/// Lines may take its cases one at a time, so a line that lacks solutions leaves a case open.
class Solving {
public:
    Solving(const Expression& exercise, Solver solver);

    const Solver& solver() const { return m_solver; }
    const Expression& exercise() const { return m_exercise; }
    const Expression& previous() const { return m_previous; }
    bool isInequality() const { return m_isInequality; }
    /// An equation that all values hold for which the working may name.
    Expression candidates() const;
    bool hasFalseCandidates() const;
    /// Whether the previous line comes down to numbers, as 2x + 3 = 2x + 5 does.
    bool cancelsUnknown() const;

    /// A wrong line changes nothing, and gets no remarks here. `position` names the line to `openCase`.
    Judgement judge(const Expression& line, bool isAnswer, std::size_t position);
    /// Why a line is wrong.
    Judgement fault(const Expression& line) const;
    /// The classic slip that leads from the previous line to this one.
    std::optional<Sentence> slipTo(const Expression& line) const;
    /// What the working goes on to solve after a wrong line.
    std::vector<Solving> after(const Expression& wrongLine) const;
    /// For a condition such as "since x > 0".
    void restrictTo(const Expression& condition) { m_exercise = {Kind::Conjunction, {m_exercise, condition}}; }
    /// False if one of these values is a solution.
    bool reject(const Expression& values);

    /// The line that has lost a solution, unless a later one brings it back.
    std::optional<std::size_t> openCase() const;
    void closeCase() { m_firstOpen.reset(); }
    bool isAnswered() const { return m_answer.has_value(); }
    bool isFinished() const;
    Sentence ending() const;
    /// Stricter: nothing only once every solution is given, the complex ones too, and each is simplified.
    std::optional<Sentence> remaining() const;
    /// What the next step would work on.
    Expression unsolvedPart() const;

private:
    bool hidesSlip(const Expression& line) const;
    Judgement judgeEquation(const Expression& line, std::size_t position);
    Judgement judgeInequality(const Expression& line, std::size_t position);
    Judgement judgeInSystem(const Expression& line, std::size_t position);
    bool followsFromInconsistent(const Expression& line) const;
    void takeAsWhole(const Expression& line);
    void takeAsCase(const Expression& line, std::size_t position);
    Judgement leaveOpen(bool isOpen, std::size_t position);
    void addToAnswer(const Expression& line);

    Solver m_solver;
    Expression m_exercise;
    bool m_isInequality;
    /// The last line that kept all that the one before had, and the lines since that kept a part.
    Expression m_whole;
    Expressions m_cases;
    /// Where a line kept only a part of an earlier case, and that case.
    std::vector<std::pair<std::size_t, Expression>> m_narrowed;
    Expression m_previous;
    /// The lines that squared both sides.
    Expressions m_squares;
    std::optional<std::size_t> m_firstOpen;
    std::optional<Expression> m_answer;
    Expressions m_rejected;
    /// Of a system: the last equation that gave each unknown a value.
    std::map<Variable, Expression> m_found;
};

} // namespace polycalc::steps::checking
