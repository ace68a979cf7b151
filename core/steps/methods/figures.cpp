#include "core/steps/methods/figures.h"

#include "core/algebra/dense_polynomial.h"
#include "core/algebra/division.h"
#include "core/steps/values.h"

#include <algorithm>
#include <span>

namespace polycalc::steps {
namespace {

using Row = std::vector<Cell>;

constexpr Exponent highestInFigure = 10;

bool fitsInColumns(const Polynomial& polynomial) {
    return polynomial.variables().size() == 1 && polynomial.degree() <= highestInFigure;
}

/// Three rows: the coefficients, the products and the sums.
std::vector<Row> schemeOf(const Polynomial& polynomial, const Rational& value) {
    const DensePolynomial dense(polynomial);
    std::vector<Row> rows = {
        {{.isRuledRight = true}}, {{.math = shown(value), .isRuledBelow = true, .isRuledRight = true}}, {{}}};
    Rational sum;
    for (Exponent power = dense.degree(); power >= 0; --power) {
        rows[0].push_back({shown(dense.coefficient(power))});
        rows[1].push_back(
            {.math = power == dense.degree() ? std::nullopt : std::optional(shown(sum * value)), .isRuledBelow = true});
        sum = sum * value + dense.coefficient(power);
        rows[2].push_back({.math = shown(sum), .isRuledRight = power == 1, .isAnswer = power == 0});
    }
    return rows;
}

/// The terms from the power `high` down to `low`, each in the column of its power, with zeros written out.
Row termsInColumns(const Polynomial& polynomial, const Polynomial& dividend, Exponent high, Exponent low) {
    const DensePolynomial dense(polynomial);
    const Expression variable = expressionOf(dividend.variables().front());
    Row row(static_cast<std::size_t>(dividend.degree()) + 2);
    for (Exponent power = high; power >= low; --power) {
        const Expression term =
            productOf({shown(dense.coefficient(power)), power == 0 ? numberExpression("1") : powerOf(variable, power)});
        // An empty first term makes the sign of the second show.
        row[static_cast<std::size_t>(dividend.degree() - power) + 1].math =
            power == high ? term : joined(Kind::Sum, {Expression(Kind::Word, ""), term});
    }
    return row;
}

void setStep(std::span<Cell> cells, std::size_t step) {
    std::ranges::for_each(cells, [step](Cell& cell) { cell.step = step; });
}

} // namespace

void addGrid(const Polynomial& left, const Polynomial& right, Working& working) {
    constexpr std::size_t maxTerms = 7;
    if (std::min(left.termCount(), right.termCount()) < 2 || std::max(left.termCount(), right.termCount()) > maxTerms) {
        return;
    }
    Figure figure{Message("grid", "The grid method"),
                  {Message("grid-caption", "Each cell is its row times its column. The cells add up to %1."),
                   {shown(left * right)}}};
    figure.rows = {{{.math = Expression(Kind::Word, "×"), .isRuledBelow = true, .isRuledRight = true}}};
    for (const Polynomial& term : termsOf(right)) {
        figure.rows.front().push_back({.math = shown(term), .isRuledBelow = true});
    }
    for (const Polynomial& first : termsOf(left)) {
        Row& row = figure.rows.emplace_back(Row{{.math = shown(first), .isRuledRight = true}});
        for (const Polynomial& second : termsOf(right)) {
            row.push_back({.math = shown(first * second), .isAnswer = true});
        }
    }
    working.figures.push_back(std::move(figure));
}

void addLongDivision(const Polynomial& dividend, const Polynomial& divisor, const Field& field, std::size_t stepsBefore,
                     Working& working) {
    if (!fitsInColumns(dividend) || divisor.variables() != dividend.variables() ||
        divisor.degree() > dividend.degree() || divisor.termCount() < 2) {
        return;
    }
    const Polynomial quotient = field.quotient(dividend, divisor);
    const Exponent span = divisor.degree();
    Figure figure{.title = Message("long-division", "Long division"), .caption = {}, .isMain = true};
    // Each term of the quotient stands above the dividend's term of the same degree.
    Row& top = figure.rows.emplace_back(
        termsInColumns(quotient, dividend, quotient.degree(), termsOf(quotient).back().degree()));
    std::for_each(top.begin() + 1, top.end(), [](Cell& cell) { cell.isRuledBelow = cell.isAnswer = true; });
    figure.rows.emplace_back(termsInColumns(dividend, dividend, dividend.degree(), 0)).front() = {
        .math = shown(divisor), .isRuledRight = true};
    setStep(figure.rows.back(), stepsBefore);
    Polynomial rest = dividend;
    std::size_t nextOnTop = 1;
    const std::vector<Polynomial> terms = termsOf(quotient);
    for (std::size_t index = 0; index < terms.size(); ++index) {
        const Exponent low = terms[index].degree();
        const std::size_t step = std::min(stepsBefore + index + 1, working.steps.size());
        setStep(std::span(figure.rows.front()).subspan(nextOnTop), step);
        nextOnTop = static_cast<std::size_t>(dividend.degree() - low) + 2;
        Row& product =
            figure.rows.emplace_back(termsInColumns(field.reduced(terms[index] * divisor), dividend, low + span, low));
        const auto first = product.begin() + 1 + (dividend.degree() - low - span);
        first->opensSubtraction = first[span].closesSubtraction = true;
        std::for_each(first, first + span + 1, [](Cell& cell) { cell.isRuledBelow = true; });
        setStep(product, step);
        rest = field.reduced(rest - terms[index] * divisor);
        const bool isLast = index + 1 == terms.size();
        Row& left = figure.rows.emplace_back(
            termsInColumns(rest, dividend, rest.degree(), isLast ? 0 : terms[index + 1].degree()));
        std::ranges::for_each(left, [isLast](Cell& cell) { cell.isAnswer = isLast; });
        setStep(left, step);
    }
    working.figures.push_back(std::move(figure));
}

void addSyntheticDivision(const Polynomial& dividend, const Polynomial& divisor, Working& working) {
    if (!fitsInColumns(dividend) || divisor.variables() != dividend.variables() || divisor.degree() != 1) {
        return;
    }
    const Rational lead = divisor.leadingCoefficient();
    const Rational root = solvedForLeading(divisor).content();
    const Expression quotient = shown(divide(dividend, divisor).quotient);
    working.figures.push_back(
        {Message("synthetic-division", "Synthetic division"),
         lead == 1
             ? Sentence(Message("synthetic-caption",
                                "Bring down the first coefficient; then multiply by %1 and add, column by column. "
                                "The last sum is the remainder, and the others give the quotient %2."),
                        {shown(root), quotient})
             : Sentence(Message("synthetic-scaled-caption",
                                "Bring down the first coefficient; then multiply by %1 and add, column by column. "
                                "The last sum is the remainder. The others, divided by %3, give the quotient %2."),
                        {shown(root), quotient, shown(lead)}),
         schemeOf(dividend, root)});
}

std::vector<Row> syntheticRowsOf(const Polynomial& polynomial, const Rational& value) {
    return fitsInColumns(polynomial) ? schemeOf(polynomial, value) : std::vector<Row>();
}

void addHornerScheme(const Polynomial& polynomial, const Rational& value, Working& working) {
    if (fitsInColumns(polynomial) && polynomial.degree() > 1 && polynomial.termCount() > 1) {
        working.figures.push_back({Message("horner-scheme", "Horner's scheme"),
                                   {Message("horner-caption", "Bring down the first coefficient; then multiply by %1 "
                                                              "and add, column by column. The last sum is the value."),
                                    {shown(value)}},
                                   schemeOf(polynomial, value)});
    }
}

} // namespace polycalc::steps
