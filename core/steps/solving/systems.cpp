#include "core/algebra/fields/generators.h"
#include "core/algebra/resultant.h"
#include "core/algebra/systems/linear_system.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/solving/methods.h"
#include "core/syntax/reader.h"
#include "core/syntax/writer.h"

#include <algorithm>
#include <ranges>

namespace polycalc::steps {
namespace {

using Values = std::map<Variable, Expression>;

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

    Steps run(std::vector<Equality> rows) {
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

private:
    Equality rowOf(const Expression& form) const { return {form, m_context.valueOf(form)}; }

    static std::vector<Approach> inOrder(bool substitutesFirst) {
        return substitutesFirst ? std::vector{Approach::Substitution, Approach::Elimination}
                                : std::vector{Approach::Elimination, Approach::Substitution};
    }

    bool hasSolvedRow(const std::vector<Equality>& rows) const {
        return std::ranges::any_of(m_problem.unknowns, [&](const Variable& each) {
            return rows[0].isSolvedFor(each) || rows[1].isSolvedFor(each);
        });
    }

    /// Substitution comes first where it brings no fractions, and adding or subtracting would not do at once.
    std::vector<Approach> approachesToPair(const std::vector<Equality>& rows) const {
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

    /// The unknowns on the left, the rest on the right.
    Equality standardRow(const RationalFunction& value) const {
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

    void deduce(Sentence sentence, const Expression& line, Steps details = {}) {
        m_steps.push_back({std::move(sentence), Claim::Consequence, m_system, line, {}, std::move(details)});
    }

    Equality inStandardForm(const Equality& row) {
        Equality standard = standardRow(row.value);
        if (looksAlike(standard.form, row.form)) {
            return row;
        }
        deduce({Message("unknowns-to-left", "In %1, collect the unknowns on the left."), {row.form}}, standard.form);
        return standard;
    }

    static Expression systemOf(const std::vector<Equality>& rows) {
        return joined(Kind::System, mapped(rows, &Equality::form));
    }

    void toWholeNumbers(std::vector<Equality>& rows) {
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

    /// Adds the steps that solve the equation for the unknown, and returns their last line.
    Expression solveFor(const Variable& unknown, const Expression& form, Steps& steps) const {
        Derivation work(form, Claim::SameSolutions);
        solveLine(work, Context(m_problem, unknown));
        steps.insert(steps.end(), work.steps().begin(), work.steps().end());
        return work.line();
    }

    /// Solves the first row for the unknown, and returns the second with that put in.
    Equality substitute(const Variable& unknown, Equality& source, const Equality& target) {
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
    Equality eliminate(const Equality& first, const Equality& second, const RationalFunction& ratio,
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

    static double costOfSolving(const Variable& unknown, const Equality& row) {
        const Polynomial slope = row.value.derivative(unknown).numerator();
        if (row.isSolvedFor(unknown) || !isScalar(slope)) {
            return row.isSolvedFor(unknown) ? 0 : 100;
        }
        return abs(slope.content()).toDouble() + (slope.content() < 0 ? 0.5 : 0);
    }

    /// How much arithmetic it takes to remove the unknown by this row.
    double costOf(const Variable& unknown, const Equality& pivot, const std::vector<Equality>& rows) const {
        if (m_substitutes && rows.size() == 2) {
            return rows[0].has(unknown) && rows[1].has(unknown) ? costOfSolving(unknown, pivot) : -1;
        }
        double cost = 0;
        for (const Equality& other : rows) {
            if (&other != &pivot && other.has(unknown)) {
                const RationalFunction ratio = pivot.value.derivative(unknown) / other.value.derivative(unknown);
                const Rational number = abs(ratio.numerator().content());
                cost += (ratio.isConstant() ? 1 : 100) + (number.numerator() != 1 ? 1 : 0) +
                        (number.isInteger() ? 0 : 1) + 0.01 * number.digitCount() +
                        (ratio.numerator().content() > 0 ? 0.001 : 0);
            }
        }
        return cost;
    }

    std::pair<Variable, std::size_t> pivotOf(const std::vector<Equality>& rows) const {
        // The answer leaves the last unknowns free, so then they go in order.
        const bool goesInOrder =
            rows.size() == 1 || (!m_problem.solution.free.empty() && m_problem.unknowns.size() > 2);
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

    bool hasUnknowns(const Equality& row) const {
        return std::ranges::any_of(m_problem.unknowns, [&row](const Variable& each) { return row.has(each); });
    }

    /// Nothing if the rows contradict one another.
    std::optional<Values> solveLinearRows(std::vector<Equality> rows) {
        for (const Equality& row : rows) {
            if (!hasUnknowns(row) && !row.value.isZero()) {
                m_steps.push_back(remark(
                    {Message("rows-contradict", "%1 is false: the equations contradict one another."), {row.form}}));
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

    void removeUnknown(const Variable& unknown, Equality& pivot, std::vector<Equality>& rows) {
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
                const auto sideOf = [&](std::size_t side) {
                    return m_context.show(m_context.valueOf(part(filled, side)));
                };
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

    Expression putBack(const Variable& unknown, const Equality& row, Values values) {
        std::erase_if(values, [&row](const auto& each) { return !row.has(each.first); });
        const Expressions known =
            mapped(values, [](const auto& each) { return equation(expressionOf(each.first), each.second); });
        const Expression filled = substituted(row.form, values);
        deduce(known.empty()
                   ? Sentence(Message("solve-rest-for", "Solve what is left for %1."), {expressionOf(unknown)})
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

    /// Lower is better; nothing if the row cannot be solved for the unknown without cases.
    static std::optional<Exponent> easeOfSolving(const Equality& row, const Variable& unknown) {
        const Polynomial& zero = row.value.numerator();
        const Polynomial slope = zero.derivative(unknown);
        const Polynomial rest = zero - slope * Polynomial(unknown);
        if (!row.value.isPolynomial() || zero.degree(unknown) != 1 ||
            (!isScalar(slope) && (!isScalar(rest) || rest.isZero()))) {
            return std::nullopt;
        }
        return row.isSolvedFor(unknown)
                   ? 0
                   : 2 * degreeOf(zero) + (slope * slope == 1 ? 0 : 1) + (isScalar(slope) ? 0 : 100);
    }

    /// It comes first where the easiest substitution would put a square into a square.
    bool prefersElimination(const std::pair<Variable, std::size_t>& easiest, const std::vector<Equality>& rows) const {
        const auto& [unknown, index] = easiest;
        const bool getsHigh =
            degreeOf(rows[index].value.numerator()) > 1 && rows[1 - index].value.numerator().degree(unknown) > 1;
        return m_problem.choice->among(inOrder(!getsHigh)) == Approach::Elimination;
    }

    /// Returns an equation without the unknown; `rows[0]` is then the one to put its solutions into.
    std::pair<Variable, Expression> removeFromCurves(std::vector<Equality>& rows) {
        std::multimap<Exponent, std::pair<Variable, std::size_t>> choices;
        for (const Variable& unknown : m_problem.unknowns | std::views::reverse) {
            for (const std::size_t index : {0U, 1U}) {
                if (!rows[1 - index].has(unknown)) {
                    std::swap(rows[0], rows[index]);
                    deduce(Message("one-unknown-row", "One equation has only one unknown. Start with it."),
                           rows[1].form);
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
    std::pair<Variable, Expression> removeByCombining(std::vector<Equality>& rows) {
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

    void solveTwoCurves(std::vector<Equality>& rows) {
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
            const bool isPole =
                isFractional(rows[0].form) &&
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

    Problem m_problem;
    Context m_context;
    Expression m_system;
    Steps m_steps;
    bool m_substitutes = false;
};

} // namespace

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
