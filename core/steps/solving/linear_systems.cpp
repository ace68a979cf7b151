#include "core/algebra/fields/generators.h"
#include "core/steps/solving/system_solver.h"
#include "core/syntax/writer.h"

#include <algorithm>

namespace polycalc::steps {

bool SystemSolver::hasSolvedRow(const std::vector<Equality>& rows) const {
    return std::ranges::any_of(m_problem.unknowns, [&](const Variable& each) {
        return rows[0].isSolvedFor(each) || rows[1].isSolvedFor(each);
    });
}

/// Substitution comes first where it brings no fractions, and adding or subtracting would not do at once.
std::vector<Approach> SystemSolver::approachesToPair(const std::vector<Equality>& rows) const {
    bool hasUnit = false;
    bool cancelsAtOnce = false;
    for (const Variable& unknown : m_problem.unknowns) {
        const RationalFunction first = pow(rows[0].value.derivative(unknown), 2);
        const RationalFunction second = pow(rows[1].value.derivative(unknown), 2);
        if (first.isZero() || second.isZero()) {
            return {Approach::Substitution};
        }
        hasUnit = hasUnit || first == Polynomial(1) || second == Polynomial(1);
        cancelsAtOnce = cancelsAtOnce || first == second;
    }
    return inOrder(hasSolvedRow(rows) || (hasUnit && !cancelsAtOnce));
}

void SystemSolver::toWholeNumbers(std::vector<Equality>& rows) {
    const Expression typed = systemOf(rows);
    bool isScaled = false;
    for (Equality& row : rows) {
        // A fraction on the right side alone is no obstacle.
        const Polynomial left = m_context.valueOf(part(standardRow(row.value).form, 0)).numerator();
        const Rational scale = left.content().isInteger() ? 1 : row.value.numerator().content().denominator();
        isScaled = isScaled || scale != 1;
        row = standardRow(row.value * Polynomial(scale));
    }
    if (write(typed) != write(systemOf(rows))) {
        deduce(isScaled ? Message("standard-whole",
                                  "Clear the fractions and decimals, and write the unknowns in order on the left.")
                        : Message("standard-system", "Write each equation with the unknowns in order on the left."),
               systemOf(rows));
    }
}

double SystemSolver::costOfSolving(const Variable& unknown, const Equality& row) {
    const Polynomial slope = row.value.derivative(unknown).numerator();
    if (row.isSolvedFor(unknown) || !isScalar(slope)) {
        return row.isSolvedFor(unknown) ? 0 : 100;
    }
    return abs(slope.content()).toDouble() + (slope.content() < 0 ? 0.5 : 0);
}

/// How much arithmetic it takes to remove the unknown by this row.
double SystemSolver::costOf(const Variable& unknown, const Equality& pivot, const std::vector<Equality>& rows) const {
    if (m_substitutes && rows.size() == 2) {
        return rows[0].has(unknown) && rows[1].has(unknown) ? costOfSolving(unknown, pivot) : -1;
    }
    double cost = 0;
    for (const Equality& other : rows) {
        if (&other != &pivot && other.has(unknown)) {
            const RationalFunction ratio = pivot.value.derivative(unknown) / other.value.derivative(unknown);
            const Rational number = abs(ratio.numerator().content());
            cost += (ratio.isConstant() ? 1 : 100) + (number.numerator() != 1 ? 1 : 0) + (number.isInteger() ? 0 : 1) +
                    0.01 * number.digitCount() + (ratio.numerator().content() > 0 ? 0.001 : 0);
        }
    }
    return cost;
}

std::pair<Variable, std::size_t> SystemSolver::pivotOf(const std::vector<Equality>& rows) const {
    // The answer leaves the last unknowns free, so then they go in order.
    const bool goesInOrder = rows.size() == 1 || (!m_problem.solution.free.empty() && m_problem.unknowns.size() > 2);
    std::multimap<double, std::pair<Variable, std::size_t>> choices;
    for (const Variable& unknown : m_problem.unknowns) {
        for (std::size_t index = 0; index < rows.size(); ++index) {
            if (rows[index].has(unknown)) {
                choices.emplace(costOf(unknown, rows[index], rows), std::pair(unknown, index));
            }
        }
        if (goesInOrder && !choices.empty()) {
            break;
        }
    }
    return choices.begin()->second;
}

bool SystemSolver::hasUnknowns(const Equality& row) const {
    return std::ranges::any_of(m_problem.unknowns, [&row](const Variable& each) { return row.has(each); });
}

/// Nothing if the rows contradict one another.
std::optional<SystemSolver::Values> SystemSolver::solveLinearRows(std::vector<Equality> rows) {
    for (const Equality& row : rows) {
        if (!hasUnknowns(row) && !row.value.isZero()) {
            m_steps.push_back(
                remark({Message("rows-contradict", "%1 is false: the equations contradict one another."), {row.form}}));
            return std::nullopt;
        }
    }
    if (std::erase_if(rows, [](const Equality& row) { return row.value.isZero(); }) > 0) {
        m_steps.push_back(
            remark(Message("row-redundant", "That is always true, so one equation follows from the rest.")));
    }
    if (rows.empty()) {
        return Values();
    }
    const auto [unknown, index] = pivotOf(rows);
    Equality pivot = rows[index];
    rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(index));
    if (rows.empty()) {
        if (!pivot.isSolvedFor(unknown) &&
            (m_steps.empty() || !isSame(m_steps.back().after.value_or(Expression()), pivot.form))) {
            deduce({Message("solve-rest-for", "Solve what is left for %1."), {expressionOf(unknown)}}, pivot.form);
        }
        return Values{{unknown, part(solveFor(unknown, pivot.form, m_steps), 1)}};
    }
    removeUnknown(unknown, pivot, rows);
    std::optional<Values> values = solveLinearRows(rows);
    if (values && !values->empty()) {
        values->emplace(unknown, putBack(unknown, pivot, *values));
    } else if (values) {
        return solveLinearRows({pivot});
    }
    return values;
}

void SystemSolver::removeUnknown(const Variable& unknown, Equality& pivot, std::vector<Equality>& rows) {
    const RationalFunction slope = pivot.value.derivative(unknown);
    for (Equality& row : rows) {
        if (!row.has(unknown)) {
            continue;
        }
        const RationalFunction ratio = m_problem.domain->field().ratio(slope, row.value.derivative(unknown));
        if (!m_substitutes) {
            row = eliminate(pivot, row, ratio, expressionOf(unknown));
            continue;
        }
        row = substitute(unknown, pivot, row);
        const Expression filled = row.form;
        if (!hasUnknowns(row)) {
            const auto sideOf = [&](std::size_t side) { return m_context.show(m_context.valueOf(part(filled, side))); };
            row = standardRow(row.value);
            deduce(Message("simplify-both", "Simplify both sides."), equation(sideOf(0), sideOf(1)));
            if (hasVariable(sideOf(0))) {
                deduce(Message("unknowns-cancel", "The unknown cancels."), row.form);
            } else {
                row.form = equation(sideOf(0), sideOf(1));
            }
        }
    }
}

Expression SystemSolver::putBack(const Variable& unknown, const Equality& row, Values values) {
    std::erase_if(values, [&row](const auto& each) { return !row.has(each.first); });
    const Expressions known =
        mapped(values, [](const auto& each) { return equation(expressionOf(each.first), each.second); });
    const Expression filled = substituted(row.form, values);
    deduce(known.empty() ? Sentence(Message("solve-rest-for", "Solve what is left for %1."), {expressionOf(unknown)})
                         : Sentence(Message("put-back", "Put %1 into %2."), {joined(Kind::Series, known), row.form}),
           filled);
    Steps details;
    const Expression solved = solveFor(unknown, filled, details);
    if (!details.empty() && row.isSolvedFor(unknown)) {
        m_steps.back().after = chain({expressionOf(unknown), part(filled, 1), part(solved, 1)});
    } else if (!details.empty()) {
        deduce({Message("solve-that-for", "Solve for %1."), {expressionOf(unknown)}},
               equation(part(solved, 0), m_context.showAsFormula(m_context.valueOf(part(solved, 1)))), details);
    }
    return part(solved, 1);
}

} // namespace polycalc::steps
