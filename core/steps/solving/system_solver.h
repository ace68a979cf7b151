#pragma once

#include "core/steps/solving/methods.h"

namespace polycalc::steps {

/// An equation as it stands on the board, and its left side less its right one.
struct Equality {
    Expression form;
    RationalFunction value;

    bool has(const Variable& unknown) const {
        return value.numerator().mentions(unknown) || value.denominator().mentions(unknown);
    }

    bool isSolvedFor(const Variable& unknown) const {
        return isSame(part(form, 0), expressionOf(unknown)) && value.derivative(unknown) == Polynomial(1);
    }
};

/// Removes one unknown after another, and then finds them in the opposite order.
class SystemSolver {
public:
    SystemSolver(Expression system, const Problem& problem)
        : m_problem(problem), m_context(problem, problem.unknown()), m_system(std::move(system)) {}

    Steps run(std::vector<Equality> rows);

private:
    using Values = std::map<Variable, Expression>;

    // systems.cpp: the moves that every system uses.
    Equality rowOf(const Expression& form) const;
    static std::vector<Approach> inOrder(bool substitutesFirst);
    Equality standardRow(const RationalFunction& value) const;
    void deduce(Sentence sentence, const Expression& line, Steps details = {});
    static Expression systemOf(const std::vector<Equality>& rows);
    Expression solveFor(const Variable& unknown, const Expression& form, Steps& steps) const;
    Equality substitute(const Variable& unknown, Equality& source, const Equality& target);
    Equality eliminate(const Equality& first, const Equality& second, const RationalFunction& ratio,
                       const Expression& gone);

    // linear_systems.cpp
    bool hasSolvedRow(const std::vector<Equality>& rows) const;
    std::vector<Approach> approachesToPair(const std::vector<Equality>& rows) const;
    void toWholeNumbers(std::vector<Equality>& rows);
    static double costOfSolving(const Variable& unknown, const Equality& row);
    double costOf(const Variable& unknown, const Equality& pivot, const std::vector<Equality>& rows) const;
    std::pair<Variable, std::size_t> pivotOf(const std::vector<Equality>& rows) const;
    bool hasUnknowns(const Equality& row) const;
    std::optional<Values> solveLinearRows(std::vector<Equality> rows);
    void removeUnknown(const Variable& unknown, Equality& pivot, std::vector<Equality>& rows);
    Expression putBack(const Variable& unknown, const Equality& row, Values values);

    // curve_systems.cpp: two equations in two unknowns that are not both linear.
    Equality inStandardForm(const Equality& row);
    static std::optional<Exponent> easeOfSolving(const Equality& row, const Variable& unknown);
    bool prefersElimination(const std::pair<Variable, std::size_t>& easiest, const std::vector<Equality>& rows) const;
    std::pair<Variable, Expression> removeFromCurves(std::vector<Equality>& rows);
    std::pair<Variable, Expression> removeByCombining(std::vector<Equality>& rows);
    void solveTwoCurves(std::vector<Equality>& rows);

    Problem m_problem;
    Context m_context;
    Expression m_system;
    Steps m_steps;
    bool m_substitutes = false;
};

} // namespace polycalc::steps
