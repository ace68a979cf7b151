#pragma once

#include "core/solving/presenter.h"
#include "core/steps/derivation.h"
#include "core/steps/problem.h"
#include "core/steps/values.h"

namespace polycalc::steps {

/// Asks the solver about the lines of a working.
class Solved {
public:
    /// For those of the problem's unknowns that `scope` has. Throws NoWorking beyond school size.
    Solved(const Expression& line, const Problem& problem, const Expression& scope);
    Solved(const Expression& line, const Problem& problem) : Solved(line, problem, line) {}
    Solved(const Solved&) = delete;
    Solved& operator=(const Solved&) = delete;
    ~Solved() = default;

    const solving::Statement& statement() const { return m_statement; }
    solving::SolutionSet set() const { return solving::solve(m_statement, m_isReal); }
    Solution solution() const { return shown(set()); }
    Solution shown(const solving::SolutionSet& set) const;

private:
    Radicals m_numbers;
    solving::Statement m_statement;
    bool m_isReal;
};

/// What the methods for one unknown share.
struct Context {
    Context(const Problem& whole, Variable variable);

    RationalFunction valueOf(const Expression& expression) const { return evaluate(expression, *problem.domain); }
    /// In decimals, where the problem has them and they end.
    Expression show(const RationalFunction& value) const;
    Expression showAsFormula(const RationalFunction& value) const;
    bool isIn(const Expression& expression) const;
    int signOf(const Polynomial& scalar) const;

    Problem problem;
    Variable unknown;
    Expression x;
    bool usesDecimals;
    /// An outer method will check the candidates.
    bool isChecked = false;
};

/// The statements with "or" between. Nothing for no solution, for every number, and where a value is rounded.
std::optional<Expression> exactAnswerOf(const Solution& solution);

/// For where the school methods end.
Step solvedByAlgorithm();

/// The step that states the solution, in words where it has no formula.
Step conclusionOf(const Solution& solution, Sentence sentence, bool isReal);

} // namespace polycalc::steps
