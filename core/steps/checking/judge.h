#pragma once

#include "core/steps/checking/check.h"
#include "core/steps/checking/letters.h"
#include "core/steps/checking/solving.h"
#include "core/steps/checking/value_chain.h"

namespace polycalc::steps::checking {

/// What the lines further down tell about a clause.
struct Outlook {
    /// The index of its line.
    std::size_t position = 0;
    /// The line leaves a case open that no later one closes.
    bool losesSolutions = false;
    bool hasGoal = false;
    bool nextContinues = false;
    bool nextIsRemainder = false;
    /// A later line has one letter left or none, as when a system is solved.
    bool eliminates = false;
    /// The letter that the working ends up solving for.
    std::optional<Variable> subject{};
};

/// Judges the clauses of a working one after another. A copy can try another reading of a line.
class Judge {
public:
    Judge(Radicals& domain, const CallEvaluator& valueOfCall)
        : m_domain(&domain), m_valueOfCall(&valueOfCall), m_letters(domain) {}

    /// Throws NoWorking or a Failure where the mathematics is beyond it.
    Judgement judge(const Clause& clause, const Outlook& outlook);

    bool hasExercise() const { return m_solving || !m_chains.empty(); }
    std::optional<std::size_t> openCase() const { return m_solving ? m_solving->openCase() : std::nullopt; }
    bool lacksConstant() const { return m_result && m_result->lacksConstant(); }

    enum class Outcome : std::uint8_t { Unfinished, Right, Wrong };
    /// Of the answer that the working has come to.
    Outcome outcome() const;
    /// Whether that answer is simplified, factored or solved.
    Sentence ending() const;

    // judge_goal.cpp
    /// Whether the clause just judged ends in a form of the exercise, whatever stands before that: dy/dx, or f(g(x)).
    bool takeAsProgress();
    /// Nothing once the first exercise has its answer, in that form.
    std::optional<Sentence> remainingFor(Goal goal) const;
    /// That exercise, as the right lines have left it.
    Expression remainingExercise() const;

private:
    struct OpenChain {
        ValueChain chain;
        /// Else it is a side calculation.
        bool leadsToAnswer;
    };

    // judge.cpp: what kind of clause it is.
    Expression withoutCalls(const Expression& math) const;
    Expression meaningOfCall(const Expression& call) const;
    Expression continued(const Expression& head, const Expression& math) const;
    Judgement judgeMath(Expression math);
    Judgement start(const Expression& math);
    bool claimsOneValue(const Expressions& members) const;
    Judgement judgeRestriction(const Expression& restriction);
    Judgement give(const Expression& values);

    // judge_goal.cpp
    bool solvesFirstExercise() const;

    // judge_side_lines.cpp
    std::optional<Expressions> definitionIn(const Expression& statement) const;
    std::optional<Judgement> judgeSideLine(const Expression& math);
    Judgement judgeCoefficients(const Expression& statement);

    // judge_values.cpp
    bool resumeChain(const std::function<bool(const OpenChain&)>& test);
    Judgement startChain(const Expressions& members, bool leadsToAnswer);
    Judgement extendChain(const Expressions& members);
    Judgement extendLastChain(const Expressions& members);
    Judgement judgeFormula(const Expression& formula);
    Judgement judgeFormulaAsStep(const Expression& formula);
    Judgement judgeFunctionLine(const Expressions& members);
    Judgement judgeIdentity(const Expressions& members);
    std::optional<Judgement> judgeAsZeros(const Expression& value, const Expression& statement);
    Judgement judgeBesideValue(const Expression& statement);
    Judgement judgeDivision(const Expression& formula);

    // judge_statements.cpp: what a statement is to the exercise that is being solved.
    Solver solverFor(const Expression& exercise) const;
    Judgement startSolving(const Expression& exercise);
    Judgement startAnew(const Expression& exercise);
    bool looksLikeSecondEquation(const Expression& statement) const;
    std::optional<Judgement> joinSystem(const Expression& statement);
    std::optional<Judgement> judgeBesideFormula(const Expression& line);
    std::optional<Judgement> judgeCondition(const Expression& statement);
    std::optional<Judgement> faultInSubstitute(const Expression& typed, const Expression& statement);
    Judgement judgeStatement(const Expression& typed, const Expression& resolved);

    // judge_steps.cpp: the steps of solving, its checks and its conclusions.
    /// These throw NoWorking if nothing is being solved.
    Solving& solving() { return m_solving ? *m_solving : throw NoWorking(); }
    const Solving& solving() const { return m_solving ? *m_solving : throw NoWorking(); }
    /// What the last line claims to solve.
    const Solving& current() const { return m_slipped.empty() ? solving() : m_slipped.front(); }
    Judgement following() const { return {m_slipped.empty() ? Mark::Right : Mark::Carried}; }
    void slipInto(const Expression& wrongLine);
    bool followsSlip(const Expression& statement, bool isAnswer);
    Judgement judgeStep(const Expression& statement, bool isAnswer);
    Judgement judgeExactStep(const Expression& statement, bool isAnswer);
    bool isLeftWhenUnknownCancels(const Expression& statement) const;
    Judgement judgeNumbers(const Expression& statement);
    Judgement judgeNoSolution();
    Judgement judgePhrase();
    Judgement judgeRejection(const Expression& values);

    Radicals* m_domain;
    const CallEvaluator* m_valueOfCall;
    Letters m_letters;
    Clause m_clause;
    Outlook m_outlook;

    Expression m_exercise;
    /// Where that is a formula: its last right form, in no other letters than its own.
    std::optional<Expression> m_latest;
    /// The one that a line with = in front goes on from comes last.
    std::vector<OpenChain> m_chains;
    /// That which holds the answer, unless solving does.
    std::optional<ValueChain> m_result;
    /// Numbers to put in for letters.
    std::map<Variable, Expression> m_given;
    /// The left side of the last clause, if a line with = in front goes on from that rather than from a chain.
    std::optional<Expression> m_head;

    std::optional<Solving> m_solving;
    /// What the working solves since a wrong line.
    std::vector<Solving> m_slipped;
    /// The same exercise in a letter such as u = x².
    std::optional<Solving> m_substituted;
    /// The value that is being checked.
    std::optional<Expression> m_supposed;
    bool m_isDivided = false;
    bool m_hasQuotient = false;
    bool m_hasRemainder = false;
    bool m_hasSteps = false;
    bool m_wasRounded = false;
    bool m_lastStepHolds = true;
};

} // namespace polycalc::steps::checking
