#include "core/steps/methods.h"
#include "core/steps/solving/context.h"

namespace polycalc::steps {
namespace {

using CellRows = std::vector<std::vector<Cell>>;

/// With a rule under the heading, and one above the last row, which has the sums.
CellRows ruledTableOf(const std::vector<Expressions>& rows) {
    CellRows table;
    for (const Expressions& row : rows) {
        const bool isRuled = table.empty() || table.size() + 2 == rows.size();
        std::ranges::transform(row, std::back_inserter(table.emplace_back()), [isRuled](const Expression& each) {
            return Cell{.math = each, .isRuledBelow = isRuled};
        });
        table.back().front().isRuledRight = true;
    }
    return table;
}

/// The solver's steps have been verified for their own unknowns, which are not those of the fit.
Steps asRemarks(Steps steps) {
    for (Step& step : steps) {
        step.claim =
            step.claim == Claim::SameSolutions || step.claim == Claim::Consequence ? Claim::Remark : step.claim;
        step.steps = asRemarks(std::move(step.steps));
    }
    return steps;
}

class FitExplainer {
public:
    explicit FitExplainer(const Problem& problem)
        : m_problem(problem), m_context(problem, problem.unknown()), m_fit(polynomialOf(problem.result())) {
        for (const Expression& point : problem.operands) {
            m_points.emplace_back(numberOf(part(point, 0)), numberOf(part(point, 1)));
        }
        std::vector<Variable> taken = {m_context.unknown};
        m_y = expressionOf(taken.emplace_back(unusedVariable("yz", taken)));
        for (int power = problem.degree; power >= 0; --power) {
            m_letters.push_back(taken.emplace_back(unusedVariable("abcdk", taken)));
        }
    }

    Working run() const {
        Steps steps = {model(), sums()};
        const Expression system = normalEquations();
        steps.push_back(remark(Message("normal-equations", "The sum of squares is least where its derivative by each "
                                                           "coefficient is 0. That gives the normal equations."),
                               generalEquations()));
        steps.push_back(
            remark({Message("normal-equations-filled", "Put in the sums, and %1 for the number of points n."),
                    {shown(Rational(std::ssize(m_points)))}},
                   system));
        steps.push_back(solving(system));
        steps.push_back(
            remark(Message("fit-result", "Put the coefficients into the model."), equation(m_y, m_problem.result())));
        addQuality(steps);
        return {steps};
    }

private:
    Expression show(const Rational& number) const { return m_context.show(Polynomial(number)); }

    Expression term(int xPower, int yPower) const {
        return productOf({xPower == 0 ? numberExpression("1") : powerOf(m_context.x, xPower),
                          yPower == 0 ? numberExpression("1") : m_y});
    }

    Rational sumOfTerm(int xPower, int yPower) const {
        Rational sum;
        for (const auto& [x, y] : m_points) {
            sum += pow(x, xPower) * pow(y, yPower);
        }
        return sum;
    }

    /// a·f(degree) + b·f(degree − 1) + …
    Expression combination(const std::function<Expression(int power)>& factorOf, bool lettersLead) const {
        Expressions terms;
        for (int power = m_problem.degree; const Variable& letter : m_letters) {
            const Expression factor = factorOf(power--);
            if (!isNumber(factor.root(), "0")) {
                terms.push_back(lettersLead ? productOf({expressionOf(letter), factor})
                                            : productOf({factor, expressionOf(letter)}));
            }
        }
        return sumOf(terms);
    }

    Step model() const {
        return remark(Message("fit-model",
                              "Look for the coefficients that make the sum of the squared residuals least. A "
                              "residual is how far a point lies above the curve."),
                      equation(m_y, combination([this](int power) { return term(power, 0); }, true)));
    }

    Step sums() const {
        std::vector<Expressions> rows(m_points.size() + 2, {Expression(Kind::Word, "")});
        rows.back() = {Expression(Kind::Word, "Σ")};
        for (const int yPower : {0, 1}) {
            for (int xPower = 1 - yPower; xPower <= (2 - yPower) * m_problem.degree; ++xPower) {
                rows.front().push_back(term(xPower, yPower));
                for (std::size_t index = 0; const auto& [x, y] : m_points) {
                    rows[++index].push_back(show(pow(x, xPower) * pow(y, yPower)));
                }
                rows.back().push_back(show(sumOfTerm(xPower, yPower)));
            }
        }
        Step step = remark(Message("fit-sums", "Work out these values for each point, and add up each column."));
        step.table = ruledTableOf(rows);
        return step;
    }

    Expression equationsWith(const std::function<Expression(int xPower, int yPower)>& sum, bool lettersLead) const {
        Expressions equations;
        for (int row = m_problem.degree; row >= 0; --row) {
            equations.push_back(
                equation(combination([&](int power) { return sum(row + power, 0); }, lettersLead), sum(row, 1)));
        }
        return joined(Kind::System, equations);
    }

    Expression generalEquations() const {
        return equationsWith(
            [this](int xPower, int yPower) {
                return xPower + yPower == 0 ? Expression(Kind::Variable, "n") : applied("Σ", term(xPower, yPower));
            },
            true);
    }

    Expression normalEquations() const {
        return equationsWith([this](int xPower, int yPower) { return show(sumOfTerm(xPower, yPower)); }, false);
    }

    Step solving(const Expression& system) const {
        Problem inner{
            .operands = {system}, .variable = m_letters.front(), .domain = m_problem.domain, .unknowns = m_letters};
        inner.solution = Solved(system, inner).solution();
        return remark(Message("solve-normal-equations", "Solve for the coefficients."),
                      wholeStatementOf(inner.solution), asRemarks(explain(inner, explainSolve).steps));
    }

    void addQuality(Steps& steps) const {
        const Rational mean = sumOfTerm(0, 1) / std::ssize(m_points);
        const Expression fitted = applied("p", m_context.x);
        const Expression residual = differenceOf(m_y, fitted);
        std::vector<Expressions> rows = {
            {m_context.x, m_y, fitted, powerOf(residual, 2), powerOf(differenceOf(m_y, show(mean)), 2)}};
        Rational unexplained;
        Rational total;
        for (const auto& [x, y] : m_points) {
            const Rational height = m_fit.evaluate(x);
            rows.push_back({show(x), show(y), show(height), show(pow(y - height, 2)), show(pow(y - mean, 2))});
            unexplained += pow(y - height, 2);
            total += pow(y - mean, 2);
        }
        const Expression blank(Kind::Word, "");
        rows.push_back({Expression(Kind::Word, "Σ"), blank, blank, show(unexplained), show(total)});
        steps.push_back(remark(
            {Message(
                 "fit-residuals",
                 "To judge the fit, add up the squared distances from the curve, and those from the mean height, %1."),
             {show(mean)}}));
        steps.back().table = ruledTableOf(rows);
        if (!total.isZero()) {
            const Expression share(Kind::Quotient, {show(unexplained), show(total)});
            steps.push_back(identity(Message("fit-r-squared", "R² is the share of the spread that the curve explains."),
                                     chain({differenceOf(numberExpression("1"), share), m_problem.results.at(1)})));
        }
        if (const Rational freedom = std::ssize(m_points) - m_problem.degree - 1; !freedom.isZero()) {
            const Expression root(
                Kind::Root, {Expression(Kind::Quotient, {show(unexplained), shown(freedom)}), numberExpression("2")});
            const Expression& value = m_problem.results.back();
            steps.push_back(remark(
                {Message("fit-deviation", "For the standard deviation, divide the squared residuals by the number of "
                                          "points less that of the coefficients, %1, and take the root."),
                 {shown(freedom)}},
                is(value, Kind::Approximation) ? Expression(Kind::Approximation, {root, part(value, 0)})
                                               : equation(root, value)));
        }
    }

    const Problem& m_problem;
    Context m_context;
    DensePolynomial m_fit;
    std::vector<std::pair<Rational, Rational>> m_points;
    Expression m_y;
    std::vector<Variable> m_letters; ///< for the highest power first
};

} // namespace

Working explainFit(const Problem& problem) {
    constexpr std::size_t maxPoints = 12;
    constexpr int highestDegree = 3;
    if (problem.operands.size() > maxPoints || problem.degree > highestDegree) {
        return {{remark(Message("fit-by-computer",
                                "PolyCalc solves the normal equations of least squares in exact fractions, and "
                                "checks that the residuals are orthogonal to each power of the variable."))}};
    }
    return FitExplainer(problem).run();
}

} // namespace polycalc::steps
