#include "core/algebra/factor.h"
#include "core/solving/exact_test.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"
#include "core/steps/solving/methods.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps {
namespace {

/// Where one of the rows is 0, or starts or stops having a value.
std::vector<AlgebraicNumber> boundariesOf(const Expressions& rows, const Context& context) {
    std::vector<AlgebraicNumber> cuts;
    for (const Expression& row : rows) {
        for (const Kind kind : {Kind::Less, Kind::Greater, Kind::GreaterOrEqual}) {
            const Solved solved(relation(kind, row, Expression()), context.problem, context.x);
            for (const solving::Range& range : solved.set().ranges.value_or(std::vector<solving::Range>())) {
                for (const auto& end : {range.from, range.to}) {
                    if (end && std::ranges::count(cuts, *end) == 0) {
                        cuts.push_back(*end);
                    }
                }
            }
        }
    }
    std::ranges::sort(cuts, std::less());
    return cuts;
}

Expression markOf(std::optional<int> sign) {
    if (!sign) {
        return {Kind::Word, "×"};
    }
    return *sign == 0 ? Expression() : Expression(Kind::Word, *sign > 0 ? "+" : "−");
}

bool isGap(const Cell& cell) {
    return cell.math && cell.math->root().text() == "×";
}

/// The last row is the whole left side, and marks where it stands in this relation to 0.
Step signChartOf(const Expressions& rows, Kind wanted, const Context& context) {
    constexpr std::size_t maxCuts = 12;
    const std::vector<AlgebraicNumber> cuts = boundariesOf(rows, context);
    if (cuts.size() > maxCuts) {
        throw NoWorking();
    }
    solving::SolutionSet set;
    std::vector<AlgebraicNumber> columns;
    for (std::optional<AlgebraicNumber> low; const AlgebraicNumber& cut : cuts) {
        columns.insert(columns.end(), {AlgebraicNumber(numberBetween(std::exchange(low, cut), cut)), cut});
        set.points.push_back({{cut}});
    }
    columns.emplace_back(numberBetween(cuts.empty() ? std::nullopt : std::optional(cuts.back()), std::nullopt));

    std::vector<std::vector<Cell>> chart = {{{context.x}, {}}};
    for (const Solution::Point& point : Solved(context.x, context.problem).shown(set).points) {
        const Solution::Number& number = point.values.front();
        chart.front().insert(chart.front().end(), {{number.isRounded ? number.decimal : number.value}, {}});
    }
    for (const Expression& row : rows) {
        const Solved solved(relation(Kind::Less, row, Expression()), context.problem, context.x);
        std::vector<Cell>& cells = chart.emplace_back(std::vector<Cell>{{row}});
        for (const AlgebraicNumber& number : columns) {
            solving::ExactTest test(solved.statement(), AlgebraicPoint(context.unknown, number));
            const std::optional<int> sign = test.signOf(solved.statement().relations.front());
            cells.push_back(
                {.math = markOf(sign), .isAnswer = &row == &rows.back() && sign && holdsForSign(wanted, *sign)});
        }
    }
    for (std::size_t row = 0; row < chart.size(); ++row) {
        chart[row].front().isRuledRight = true;
        std::ranges::for_each(chart[row], [&](Cell& cell) { cell.isRuledBelow = row == 0 || row + 2 == chart.size(); });
    }
    Expressions samples;
    for (std::size_t index = 0; index < columns.size(); index += 2) {
        if (!isGap(chart.back()[index + 1])) {
            samples.push_back(shown(columns[index].rational().value_or(0)));
        }
    }
    Expressions places;
    for (std::size_t index = 2; index < chart.front().size(); index += 2) {
        places.push_back(chart.front()[index].math.value_or(Expression()));
    }
    Step step = remark(
        places.empty()
            ? Sentence()
            : Sentence(
                  Message("sign-chart",
                          "The sign can change only where a factor is 0, which is at %1. Make a chart of the signs."),
                  {joined(Kind::Series, places)}));
    if (samples.empty() && places.empty()) {
        step.sentence = Message("plain-sign-chart", "Make a chart of the signs.");
    } else if (!samples.empty() && (rows.size() == 1 || cuts.empty())) {
        step.sentence = {
            cuts.empty() ? Message("one-sign", "So the sign never changes. Test one number to find it: %1.")
                         : Message("test-values",
                                   "The sign can change only at these places. Test a number from each interval: %1."),
            {joined(Kind::Series, samples)}};
    }
    step.table = std::move(chart);
    return step;
}

/// A step that finds where this is 0.
Step zerosOf(const Expression& equation, Sentence sentence, const Context& context) {
    Derivation work(equation, Claim::SameSolutions);
    solveLine(work, context);
    const Solution zeros = Solved(equation, context.problem).solution();
    if (!zeros.isEmpty() && !zeros.isEveryNumber()) {
        return remark(std::move(sentence), wholeStatementOf(zeros), work.steps());
    }
    return remark(zeros.isEmpty() ? Sentence(Message("no-real-zero", "%1 has no real solution."), {equation})
                                  : std::move(sentence),
                  {}, work.steps());
}

/// Factors the left side, and returns its factors.
Expressions factorsOfLeftSide(Derivation& derivation, const Context& context) {
    toStandardForm(derivation, context);
    const Kind kind = derivation.line().root().kind();
    Expression left = part(derivation.line(), 0);
    if (isFractional(left)) {
        // Nothing is cancelled: a factor that would be still leaves its zero out.
        Derivation work(left);
        toOneFraction(work);
        if (!(Solved(equation(work.line(), work.line()), context.problem).set() ==
              Solved(equation(left, left), context.problem).set())) {
            return {};
        }
        const auto inLine = [kind](const Expression& form) { return relation(kind, form, Expression()); };
        derivation.embed(work, inLine);
        Derivation factoring(work.line());
        factorFraction(factoring);
        derivation.embed(factoring, inLine);
    } else {
        factorLeftSide(derivation);
    }
    left = part(derivation.line(), 0);
    std::multimap<Rational, Expression> byMeanOfZeros;
    for (const Expression& half : partsIf(Kind::Quotient, withoutMinus(left))) {
        for (const auto& [base, exponent] : factor(polynomialOf(half)).factors) {
            if (base.degree() > 1) {
                derivation.add(zerosOf(equalsZero(shown(base)),
                                       {Message("zeros-of-factor", "Find where %1 is 0."), {shown(base)}}, context));
            }
            const DensePolynomial dense(base);
            byMeanOfZeros.emplace(-dense.coefficient(base.degree() - 1) / (dense.leadingCoefficient() * base.degree()),
                                  shownPower(base, exponent));
        }
    }
    Expressions rows = mapped(byMeanOfZeros, [](const auto& each) { return each.second; });
    const Polynomial above = evaluate(left).numerator();
    if (above.leadingCoefficient() < 0) {
        rows.insert(rows.begin(), shown(above.leadingCoefficient()));
    }
    return rows;
}

} // namespace

void solveBySignChart(Derivation& derivation, const Context& context) {
    const Expression original = derivation.line();
    const Expression asEquation = equation(part(original, 0), part(original, 1));
    Expressions rows;
    if (hasRadicals(original.root())) {
        const Expression difference = leftMinusRight(asEquation);
        if (const auto domain = exactAnswerOf(Solved(equation(difference, difference), context.problem).solution())) {
            derivation.add(remark({Message("real-domain", "Both sides have a real value only for %1."), {*domain}}));
        }
        derivation.add(zerosOf(asEquation, Message("equal-sides", "Find where the two sides are equal."), context));
        derivation.write(Message("move-left", "Move every term to the left side, changing its sign."),
                         relation(original.root().kind(), difference, Expression()));
    } else {
        rows = factorsOfLeftSide(derivation, context);
    }
    const Expression left = part(derivation.line(), 0);
    rows.resize(rows.size() == 1 && isSame(rows.front(), left) ? 0 : rows.size());
    rows.push_back(left);

    const Step chart = signChartOf(rows, derivation.line().root().kind(), context);
    derivation.add(chart);
    if (std::ranges::any_of(chart.table.back(), isGap)) {
        derivation.add(
            remark(hasRadicals(original.root())
                       ? Message("chart-gap", "At × the left side is not defined, so nothing there is a solution.")
                       : Message("chart-pole", "At × a denominator is 0, so that number is never a solution.")));
    }
}

} // namespace polycalc::steps
