#pragma once

#include "core/solving/solution.h"
#include "core/solving/solution_set.h"
#include "core/steps/checking/forms.h"

namespace polycalc::steps::checking {

/// A few solutions that a statement lacks, each written as x = 2 is.
struct Missing {
    Expressions real{};
    Expressions complex{};

    bool isEmpty() const { return real.empty() && complex.empty(); }
};

/// Compares statements by their solutions. It throws NoWorking, or a Failure, where it cannot.
class Solver {
public:
    /// With `constants`, there is one unknown, and the statements are formulas.
    Solver(Radicals& domain, std::vector<Variable> unknowns, std::vector<Variable> constants = {})
        : m_domain(&domain), m_unknowns(std::move(unknowns)), m_constants(std::move(constants)) {}

    Radicals& domain() const { return *m_domain; }
    const std::vector<Variable>& unknowns() const { return m_unknowns; }
    std::vector<Variable> letters() const;
    bool isSystem() const { return m_unknowns.size() > 1; }
    bool isFormula() const { return !m_constants.empty(); }

    /// The solutions of `reference` that are none of `statement`.
    Missing missingFrom(const Expression& statement, const Expression& reference) const;
    bool areEquivalent(const Expression& one, const Expression& other) const;
    bool hasSolutions(const Expression& statement) const { return !missingFrom(neverTrue(), statement).isEmpty(); }
    bool hasRealSolutions(const Expression& statement) const {
        return !missingFrom(neverTrue(), statement).real.empty();
    }
    /// Not for formulas.
    Solution solutionOf(const Expression& statement, int digits) const;

private:
    solving::Statement statementOf(const Expression& statement) const;
    Missing missingOnLine(const Expression& statement, const Expression& reference) const;
    Missing missingInSystem(const Expression& statement, const Expression& reference) const;
    Missing missingInFormula(const Expression& statement, const Expression& reference) const;
    Polynomial zerosOf(const Expression& statement, bool byNorms) const;

    Radicals* m_domain;
    std::vector<Variable> m_unknowns;
    std::vector<Variable> m_constants;
};

/// Polynomial equations that hold wherever a relation of the statement starts or stops holding, with any signs for its
/// roots and absolute values, and wherever a denominator is 0. Squaring and clearing denominators lead to these.
Expression candidatesOf(const Expression& statement, Radicals& domain);

} // namespace polycalc::steps::checking
