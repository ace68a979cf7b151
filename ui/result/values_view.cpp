#include "ui/result/values_view.h"

#include "core/model/result.h"
#include "core/model/translation.h"
#include "ui/controls.h"
#include "ui/layouts.h"
#include "ui/math/math_view.h"

#include <QLabel>

namespace polycalc {
namespace {

Expression inWords(const Expression& value) {
    if (!value.root().is(Kind::Word)) {
        return value;
    }
    const QString answer = value.root().text() == "true" ? ValuesView::tr("Yes") : ValuesView::tr("No");
    return {Kind::Word, answer.toStdString()};
}

} // namespace

ValuesView::ValuesView() : m_row(layouts::row({})) {
    constexpr int maxValues = 3; // a fit and two figures on it; roots have a table
    setLayout(m_row);
    setMinimumWidth(8 * fontMetrics().height()); // else it would never get narrow enough to stack its columns
    for (int index = 0; index < maxValues; ++index) {
        const Column& column = m_columns.emplace_back(
            Column{new QWidget, controls::label(controls::Role::Caption), new MathView(2.15), new MathView(1.45)});
        column.decimal->setAccessibleName(tr("In decimals"));
        column.decimal->setQuiet(true);
        column.decimal->setMaxLines(3);
        column.whole->setLayout(layouts::column({column.label, {column.value, 1}, column.decimal}, {.spacing = 0}));
        m_row->addWidget(column.whole);
    }
    m_row->addStretch();
}

void ValuesView::arrange() {
    const bool isStacked = !m_columns.back().whole->isHidden() && !layouts::isWide(*window());
    m_row->setDirection(isStacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    m_row->setSpacing(isStacked ? 4 : 36);
    const double baseline = std::max(m_columns.front().value->firstBaseline(), m_columns[1].value->firstBaseline());
    for (const Column& column : m_columns) {
        column.value->setTopMargin(isStacked ? 0 : qRound(baseline - column.value->firstBaseline()));
    }
}

void ValuesView::setResult(const Result& result) {
    constexpr std::size_t longResult = 400;
    const std::vector<Value>& values = result.reply().values;
    constexpr std::size_t longFit = 90; // it shares its row with R²
    const bool isLong =
        result.answerCount() < values.size() ? result.shown(0).weight() > longFit : result.weight() > longResult;
    for (std::size_t index = 0; index < m_columns.size(); ++index) {
        const Column& column = m_columns[index];
        column.whole->setVisible(index < values.size());
        if (index >= values.size()) {
            column.value->setExpression({});
            column.decimal->setExpression({});
            continue;
        }
        const Value& value = values[index];
        const QString label = value.label && values.size() > 1 ? translated(*value.label) : QString();
        const std::optional<Expression> decimal = result.decimalBeside(index);
        controls::setTextOrHide(*column.label, label);
        column.value->setAccessibleName(label.isEmpty() ? tr("Result") : label);
        column.value->setScale(isLong || index >= result.answerCount() ? 1.5 : 2.15);
        column.value->setExpression(inWords(result.shown(index)));
        column.decimal->setExpression(decimal);
        column.decimal->setVisible(decimal.has_value());
    }
    arrange();
}

} // namespace polycalc
