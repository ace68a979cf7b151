#include "ui/tabs/working_view.h"

#include "ui/appearance.h"
#include "ui/controls.h"
#include "ui/input/expression_field.h"
#include "ui/layouts.h"
#include "ui/math/typeset_label.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QScrollBar>

namespace polycalc {

WorkingView::WorkingView(const QString& linesName, const QString& verdictsName)
    : m_lines(new ExpressionField), m_verdicts(controls::scrollArea(new QWidget, verdictsName)) {
    m_lines->setAccessibleName(linesName);
    m_lines->setHasManyLines();
    m_lines->setFont(atMathSize(m_lines->font(), 1.2));
    setLayout(layouts::row({{m_lines, 2}, {m_verdicts, 3}}, {.spacing = 18}));
    m_verdicts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_lines->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(m_lines);
    connect(m_verdicts->verticalScrollBar(), &QScrollBar::rangeChanged, this, &WorkingView::followTyping,
            Qt::QueuedConnection);
    connect(m_lines, &ExpressionField::edited, this, [this] { m_showsEnd = false; });
}

void WorkingView::showVerdicts(QBoxLayout* verdicts) {
    verdicts->addStretch();
    controls::replaceContent(*m_verdicts, layouts::widgetWith(verdicts));
    QMetaObject::invokeMethod(this, &WorkingView::followTyping, Qt::QueuedConnection);
}

void WorkingView::showEnd() {
    m_showsEnd = true;
}

/// Whoever types the last line wants to see its verdict.
void WorkingView::followTyping() {
    if (m_showsEnd || (m_lines->hasFocus() && m_lines->textCursor().atEnd())) {
        m_verdicts->verticalScrollBar()->triggerAction(QAbstractSlider::SliderToMaximum);
    }
}

} // namespace polycalc
