#include "core/algebra/systems/linear_system.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/solving/system_solver.h"
#include "core/syntax/reader.h"

#include <algorithm>

namespace polycalc::steps {

Steps SystemSolver::run(std::vector<Equality> rows) {
    for (Equality& row : rows) {
        const std::vector<Variable> letters = variablesOf(row.form.root());
        if (!std::ranges::all_of(letters, [&row](const Variable& each) { return row.has(each); })) {
            const Sentence sentence(Message("simplify-row", "Simplify %1."), {row.form});
            row = standardRow(row.value);
            deduce(sentence, row.form);
        }
    }
    const bool isLinear = std::ranges::all_of(rows, [this](const Equality& row) {
        return row.value.isPolynomial() && isLinearIn(row.value.numerator(), m_problem.unknowns);
    });
    if (isLinear && rows.size() == 2 && m_problem.unknowns.size() == 2) {
        m_substitutes = m_problem.choice->among(approachesToPair(rows)) == Approach::Substitution;
    }
    if (isLinear && !(m_substitutes && hasSolvedRow(rows))) {
        toWholeNumbers(rows);
    }
    if (!isLinear && (rows.size() != 2 || m_problem.unknowns.size() != 2)) {
        return {solvedByAlgorithm()};
    }
    isLinear ? static_cast<void>(solveLinearRows(rows)) : solveTwoCurves(rows);
    return m_steps;
}

Equality SystemSolver::rowOf(const Expression& form) const {
    return {form, m_context.valueOf(form)};
}

std::vector<Approach> SystemSolver::inOrder(bool substitutesFirst) {
    return substitutesFirst ? std::vector{Approach::Substitution, Approach::Elimination}
                            : std::vector{Approach::Elimination, Approach::Substitution};
}

/// The unknowns on the left, the rest on the right.
Equality SystemSolver::standardRow(const RationalFunction& value) const {
    std::map<Variable, Polynomial> zeros;
    for (const Variable& unknown : m_problem.unknowns) {
        zeros.emplace(unknown, 0);
    }
    const RationalFunction constant = value.isPolynomial() ? value.numerator().evaluate(zeros) : Polynomial();
    Expression left = m_context.show(value - constant);
    if (value.isPolynomial() && isLinearIn(value.numerator(), m_problem.unknowns)) {
        left = sumOf(mapped(m_problem.unknowns, [&](const Variable& each) {
            const RationalFunction slope = value.derivative(each);
            return slope.isZero() ? Expression() : productOf({m_context.show(slope), expressionOf(each)});
        }));
    }
    return {equation(left, m_context.show(-constant)), value};
}

void SystemSolver::deduce(Sentence sentence, const Expression& line, Steps details) {
    m_steps.push_back({std::move(sentence), Claim::Consequence, m_system, line, {}, std::move(details)});
}

Expression SystemSolver::systemOf(const std::vector<Equality>& rows) {
    return joined(Kind::System, mapped(rows, &Equality::form));
}

/// Adds the steps that solve the equation for the unknown, and returns their last line.
Expression SystemSolver::solveFor(const Variable& unknown, const Expression& form, Steps& steps) const {
    Derivation work(form, Claim::SameSolutions);
    solveLine(work, Context(m_problem, unknown));
    steps.insert(steps.end(), work.steps().begin(), work.steps().end());
    return work.line();
}

/// Solves the first row for the unknown, and returns the second with that put in.
Equality SystemSolver::substitute(const Variable& unknown, Equality& source, const Equality& target) {
    const Expression letter = expressionOf(unknown);
    if (!source.isSolvedFor(unknown)) {
        const Polynomial& zero = source.value.numerator();
        const RationalFunction value =
            Polynomial(unknown) - m_problem.domain->field().fraction(zero, zero.derivative(unknown));
        deduce({Message("solve-row-for", "Solve %1 for %2."), {source.form, letter}},
               equation(letter, m_context.showAsFormula(value)));
        source = rowOf(equation(letter, m_context.showAsFormula(value)));
    }
    const Expression filled = substituted(target.form, {{unknown, part(source.form, 1)}});
    deduce({Message("substitute-row", "Put that in place of %1 in %2."), {letter, target.form}}, filled);
    if (m_steps.size() == 1) {
        m_steps.back().sentence = {Message("substitute-given", "Put %1 in place of %2 in %3."),
                                   {part(source.form, 1), letter, target.form}};
    }
    return rowOf(filled);
}

/// The sum of multiples of the two in which what has these coefficients drops out.
Equality SystemSolver::eliminate(const Equality& first, const Equality& second, const RationalFunction& ratio,
                                 const Expression& gone) {
    const Rational below = ratio.numerator().content().denominator();
    const Rational sign = ratio.numerator() * below == 1 && ratio.denominator() * below != 1 ? -1 : 1;
    const Polynomial forFirst = sign * ratio.denominator() * below;
    const Polynomial forSecond = -sign * ratio.numerator() * below;
    Equality sum =
        standardRow(m_problem.domain->field().inLowestTerms(first.value * forFirst + second.value * forSecond));
    const Expressions both = {first.form, second.form, gone};
    if (forFirst == 1 && forSecond == -1) {
        deduce({Message("subtract-rows", "Subtract %2 from %1, so that %3 drops out."), both}, sum.form);
    } else if (forFirst == 1 && forSecond == 1) {
        deduce({Message("add-rows", "Add %1 and %2, so that %3 drops out."), both}, sum.form);
    } else {
        const auto times = [this](const Equality& row, const Polynomial& factor) {
            return factor == 1 ? row : standardRow(m_problem.domain->field().inLowestTerms(row.value * factor));
        };
        Sentence sentence(Message("scale-rows", "Multiply %1 by %2, and %3 by %4."),
                          {first.form, m_context.show(forFirst), second.form, m_context.show(forSecond)});
        if (forFirst == 1 || forSecond == 1) {
            sentence = {Message("scale-row", "Multiply %1 by %2, and keep %3."),
                        forFirst == 1 ? Expressions{second.form, m_context.show(forSecond), first.form}
                                      : Expressions{first.form, m_context.show(forFirst), second.form}};
        }
        deduce(sentence, systemOf({times(first, forFirst), times(second, forSecond)}));
        deduce({Message("add-scaled-rows", "Add the two equations, so that %1 drops out."), {gone}}, sum.form);
    }
    return sum;
}

Steps solveSystem(const Expression& system, const Problem& problem) {
    if (problem.unknowns.size() > maxUnknownsOfSystem) {
        throw NoWorking();
    }
    if (contains(system.root(), Kind::Alternatives) || !Solved(system, problem).statement().radicals.empty()) {
        return {solvedByAlgorithm()};
    }
    std::vector<Equality> rows;
    for (const Expression& each : relationsOf(system)) {
        if (is(each, Kind::Equation)) {
            rows.push_back({each, evaluate(each, *problem.domain)});
        }
    }
    return SystemSolver(system, problem).run(rows);
}

} // namespace polycalc::steps
