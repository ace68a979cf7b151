#include "core/algebra/fields/generators.h"
#include "core/algebra/resultant.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/solving/system_solver.h"

#include <algorithm>
#include <ranges>

namespace polycalc::steps {

Equality SystemSolver::inStandardForm(const Equality& row) {
    Equality standard = standardRow(row.value);
    if (looksAlike(standard.form, row.form)) {
        return row;
    }
    deduce({Message("unknowns-to-left", "In %1, collect the unknowns on the left."), {row.form}}, standard.form);
    return standard;
}

/// Lower is better; nothing if the row cannot be solved for the unknown without cases.
std::optional<Exponent> SystemSolver::easeOfSolving(const Equality& row, const Variable& unknown) {
    const Polynomial& zero = row.value.numerator();
    const Polynomial slope = zero.derivative(unknown);
    const Polynomial rest = zero - slope * Polynomial(unknown);
    if (!row.value.isPolynomial() || zero.degree(unknown) != 1 ||
        (!isScalar(slope) && (!isScalar(rest) || rest.isZero()))) {
        return std::nullopt;
    }
    return row.isSolvedFor(unknown) ? 0
                                    : 2 * degreeOf(zero) + (slope * slope == 1 ? 0 : 1) + (isScalar(slope) ? 0 : 100);
}

/// It comes first where the easiest substitution would put a square into a square.
bool SystemSolver::prefersElimination(const std::pair<Variable, std::size_t>& easiest,
                                      const std::vector<Equality>& rows) const {
    const auto& [unknown, index] = easiest;
    const bool getsHigh =
        degreeOf(rows[index].value.numerator()) > 1 && rows[1 - index].value.numerator().degree(unknown) > 1;
    return m_problem.choice->among(inOrder(!getsHigh)) == Approach::Elimination;
}

/// Returns an equation without the unknown; `rows[0]` is then the one to put its solutions into.
std::pair<Variable, Expression> SystemSolver::removeFromCurves(std::vector<Equality>& rows) {
    std::multimap<Exponent, std::pair<Variable, std::size_t>> choices;
    for (const Variable& unknown : m_problem.unknowns | std::views::reverse) {
        for (const std::size_t index : {0U, 1U}) {
            if (!rows[1 - index].has(unknown)) {
                std::swap(rows[0], rows[index]);
                deduce(Message("one-unknown-row", "One equation has only one unknown. Start with it."), rows[1].form);
                return {unknown, rows[1].form};
            }
            if (const auto ease = easeOfSolving(rows[index], unknown)) {
                choices.emplace(*ease, std::pair(unknown, index));
            }
        }
    }
    std::vector<Variable> cheapestFirst = m_problem.unknowns;
    std::ranges::stable_sort(cheapestFirst, {}, [&](const Variable& each) { return costOf(each, rows[0], rows); });
    for (const Variable& unknown : cheapestFirst) {
        const RationalFunction ratio = rows[0].value.derivative(unknown) / rows[1].value.derivative(unknown);
        if (!ratio.isConstant()) {
            continue;
        }
        if (choices.empty() || choices.begin()->first >= 100 || prefersElimination(choices.begin()->second, rows)) {
            const Exponent degree = rows[0].value.numerator().degree(unknown);
            for (Equality& row : rows) {
                row = row.value.isPolynomial() ? inStandardForm(row) : row;
            }
            return {unknown, eliminate(rows[0], rows[1], ratio,
                                       signedPower(expressionOf(unknown), std::max<Exponent>(degree, 1)))
                                 .form};
        }
    }
    if (!choices.empty()) {
        const auto& [unknown, index] = choices.begin()->second;
        std::swap(rows[0], rows[index]);
        return {unknown, substitute(unknown, rows[0], rows[1]).form};
    }
    return removeByCombining(rows);
}

/// Two circles differ by a line. Any other pair is left to the resultant.
std::pair<Variable, Expression> SystemSolver::removeByCombining(std::vector<Equality>& rows) {
    const Polynomial p = rows[0].value.numerator();
    const Polynomial q = rows[1].value.numerator();
    const Rational ratio = p.leadingCoefficient() / q.leadingCoefficient();
    if (rows[0].value.isPolynomial() && rows[1].value.isPolynomial() && p.degree() > 1 &&
        (p - ratio * q).degree() == 1) {
        rows[1] = eliminate(rows[0], rows[1], Polynomial(ratio), shown(monomialOf(p.leadingTerm())));
        return removeFromCurves(rows);
    }
    const Variable& unknown = m_problem.unknowns.back();
    const Expression line =
        equalsZero(m_context.show(m_problem.domain->field().reduced(resultant(p, q, unknown)).primitivePart()));
    deduce({Message("eliminate-by-resultant",
                    "No school method removes %1 here. The resultant of the two equations does."),
            {expressionOf(unknown)}},
           line);
    return {unknown, line};
}

void SystemSolver::solveTwoCurves(std::vector<Equality>& rows) {
    const auto [second, line] = removeFromCurves(rows);
    const Variable& first = m_problem.unknowns[m_problem.unknowns[0] == second ? 1 : 0];
    solveFor(first, line, m_steps);
    m_problem.choice = std::make_shared<ApproachChoice>(); // what is left is too small a part to offer a choice
    const Solution values = Solved(line, m_problem, expressionOf(first)).solution();
    if (!exactAnswerOf(values) || values.intervals) {
        return;
    }
    for (const Expression& known : statementsOf(values)) {
        const Expression filled = substituted(rows[0].form, {{first, part(known, 1)}});
        const Expression target = expressionOf(second);
        const bool isPole = isFractional(rows[0].form) &&
                            normOf(substituted(shown(divisorsOf(rows[0].form)), {{first, part(known, 1)}})).isZero();
        const Solution partners = isPole ? Solution() : Solved(filled, m_problem, target).solution();
        const Sentence sentence(partners.isEmpty() ? Message("partner-none", "For %1, %2 has no solution.")
                                                   : Message("partner", "For %1, solve %2."),
                                {known, filled});
        if (rows[0].isSolvedFor(second) && partners.points.size() == 1) {
            m_steps.push_back(remark({Message("put-back", "Put %1 into %2."), {known, rows[0].form}},
                                     chain({target, part(filled, 1), partners.points[0].values[0].value})));
        } else {
            Steps details;
            if (!isPole) {
                solveFor(second, filled, details);
            }
            m_steps.push_back(remark(sentence, exactAnswerOf(partners), details));
        }
    }
}

} // namespace polycalc::steps
