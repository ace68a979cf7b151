#pragma once

#include "core/algebra/roots/algebraic_number.h"
#include "core/solving/statement.h"

namespace polycalc::solving {

/// The value of one unknown.
struct Value {
    /// Nothing if it depends on letters.
    std::optional<AlgebraicNumber> number{};
    std::optional<RationalFunction> function{};
    /// How it is written, where the solver knows.
    std::optional<Expression> form{};
    /// For a formula: whether it is real at least for some real values of its letters.
    bool mayBeReal = true;

    bool isReal() const { return number ? number->isReal() : mayBeReal; }
    bool operator==(const Value& other) const;
};

Value valueOf(const RationalFunction& function, const Statement& statement);

/// A missing end is infinite.
struct Range {
    std::optional<AlgebraicNumber> from;
    std::optional<AlgebraicNumber> to;
    bool includesFrom;
    bool includesTo;

    bool operator==(const Range&) const = default;
};

struct SolutionSet {
    /// Each has a value for each unknown.
    std::vector<std::vector<Value>> points{};
    /// In place of points: ascending, and apart from one another.
    std::optional<std::vector<Range>> ranges{};
    /// These may have any value, and the one point is written in them.
    std::vector<Variable> free{};
    /// Inequalities in the other letters, or in the free unknowns, under which the answer holds.
    Expressions conditions{};

    /// Adds the condition that each factor is not 0.
    void requireNonzero(const Polynomial& polynomial, const Statement& statement);

    /// Adds those that it lacks.
    void addPoints(const std::vector<std::vector<Value>>& others);

    bool isEmpty() const { return ranges ? ranges->empty() : points.empty(); }

    /// The same solutions, whatever the conditions, and whether a lone number is a point or a range.
    bool operator==(const SolutionSet& other) const;
};

/// The complex solutions too, unless `onlyReal`, or the statement has an inequality or a radical of an unknown.
/// Fails with `not-applicable` on what PolyCalc cannot solve.
SolutionSet solve(const Statement& statement, bool onlyReal);

/// The ways to solve, for one unknown and no other letter; for a polynomial system; and for a formula.
SolutionSet solveOnLine(const Statement& statement, bool onlyReal);
SolutionSet solvePolynomialSystem(const std::vector<Relation>& relations, const Statement& statement, bool onlyReal);
SolutionSet solveFormula(const Relation& equation, const Statement& statement);

} // namespace polycalc::solving
