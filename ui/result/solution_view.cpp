#include "ui/result/solution_view.h"

#include "core/base/text.h"
#include "core/model/translation.h"
#include "core/presentation/values.h"
#include "core/syntax/statements.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/layouts.h"
#include "ui/math/math_view.h"
#include "ui/result/number_line.h"

#include <QBoxLayout>
#include <QLabel>

namespace polycalc {
namespace {

/// A formula with i in it may be real for some values of its letters, so where there is no other it counts as real.
Solution withOnlyPoints(Solution solution, bool real) {
    const bool areFormulas = std::ranges::all_of(solution.points, [](const Solution::Point& each) {
        return !each.isReal && std::ranges::any_of(each.values, hasVariable, &Solution::Number::value);
    });
    std::erase_if(solution.points, [=](const Solution::Point& each) { return (each.isReal || areFormulas) != real; });
    if (!real) {
        solution.intervals.reset();
    }
    return solution;
}

std::optional<Expression> statementOf(const Solution& solution, bool inDecimals) {
    constexpr std::size_t tallestBrace = 4;
    if (solution.isEmpty()) {
        return std::nullopt;
    }
    const Expression whole = wholeStatementOf(solution, inDecimals);
    return solution.unknowns.size() > tallestBrace && solution.points.size() == 1 ? inOneLine(whole) : whole;
}

QString multiplicitiesOf(const Reply& reply) {
    QStringList sentences;
    for (const auto& [digits, multiplicity, exact] : reply.roots.value_or(std::vector<RootEntry>())) {
        if (multiplicity > 1) {
            const Expression root = exact.value_or(digits ? digits->decimal : Expression());
            sentences.append(SolutionView::tr("The root %1 has multiplicity %2.")
                                 .arg(toQString(displayText(root)))
                                 .arg(multiplicity));
        }
    }
    return sentences.join(u' ');
}

void showOrHide(MathView& view, const std::optional<Expression>& expression) {
    view.setExpression(expression);
    view.setVisible(expression.has_value());
}

} // namespace

SolutionView::SolutionView()
    : m_headline(new MathView(2.15)), m_notation(new MathView(1.55)), m_line(new NumberLine),
      m_decimals(new MathView(1.45)), m_complexLabel(controls::label(controls::Role::Caption, tr("Complex solutions"))),
      m_complex(new MathView(1.55)), m_multiplicities(controls::paragraph(controls::Role::Quiet)) {
    m_headline->setAccessibleName(tr("Solution"));
    m_notation->setAccessibleName(tr("In interval notation"));
    m_decimals->setAccessibleName(tr("In decimals"));
    m_complex->setAccessibleName(m_complexLabel->text());
    m_headline->setMaxLines(5);
    for (MathView* each : {m_notation, m_decimals, m_complex}) {
        each->setQuiet(each != m_complex);
        each->setMaxLines(4);
    }
    m_complexPart = layouts::widgetWith(layouts::column({m_complexLabel, m_complex}, {.spacing = 0}));
    auto* parts = new FlowLayout(28, {m_headline, m_notation, m_decimals, m_complexPart, m_line});
    parts->pushToEnd(m_line);
    setLayout(layouts::column({parts, m_multiplicities}, {.spacing = 2}));
}

bool SolutionView::suits(const Reply& reply) {
    constexpr std::size_t fewRoots = 8;
    return reply.solution && (!reply.roots || reply.roots->size() <= fewRoots);
}

bool SolutionView::says(const Note& note) {
    return isListed(note.message.key(), " no-roots no-real-roots no-real-solution no-solution-at-all every-number ");
}

Expression SolutionView::headlineOf(const Result& result) {
    const Solution solution = result.reply().solution.value_or(Solution());
    if (solution.isEveryNumber()) {
        return {Kind::Word, tr("All real numbers").toStdString()};
    }
    const bool mayBeComplex = !solution.isEmpty() || std::ranges::any_of(result.reply().notes, [](const Note& each) {
        return each.message.key().starts_with("no-real");
    });
    return statementOf(withOnlyPoints(solution, true), result.isInDecimals())
        .value_or(Expression(Kind::Word, (mayBeComplex ? tr("No real solutions") : tr("No solution")).toStdString()));
}

void SolutionView::setResult(const Result& result) {
    const Reply& reply = result.reply();
    const Solution solution = reply.solution.value_or(Solution());
    const Solution real = withOnlyPoints(solution, true);
    const Expression headline = headlineOf(result);
    constexpr std::size_t longAnswer = 60;
    m_headline->setScale(headline.weight() > longAnswer || solution.unknowns.size() > 1 ? 1.7 : 2.15);
    m_headline->setExpression(headline);

    const auto intervals = (result.isInDecimals() ? solution.inDecimals() : solution).intervals;
    showOrHide(*m_notation, intervals ? std::optional(intervalNotationOf(*intervals)) : std::nullopt);
    m_line->setIntervals(intervals.value_or(std::vector<Solution::Interval>()));

    const bool wantsDecimals =
        std::ranges::any_of(reply.values, [](const Value& each) { return each.decimal.has_value(); }) ||
        (hasRoots(headline.root()) && std::ranges::all_of(real.points, [](const Solution::Point& each) {
             return std::ranges::none_of(each.values, hasVariable, &Solution::Number::value);
         }));
    const auto decimals =
        wantsDecimals && real.hasDecimalForm() && !result.isInDecimals() ? statementOf(real, true) : std::nullopt;
    showOrHide(*m_decimals, decimals ? std::optional(inOneLine(*decimals)) : std::nullopt);

    const auto complex = statementOf(withOnlyPoints(solution, false), result.isInDecimals());
    m_complexPart->setVisible(complex.has_value());
    showOrHide(*m_complex, complex);
    controls::setTextOrHide(*m_multiplicities, multiplicitiesOf(reply));
}

} // namespace polycalc
