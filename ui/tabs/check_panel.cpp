#include "ui/tabs/check_panel.h"

#include "core/model/workspace.h"
#include "ui/controls.h"
#include "ui/input/expression_field.h"
#include "ui/layouts.h"
#include "ui/math/typeset_label.h"
#include "ui/tabs/verdict_list.h"

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace polycalc {

CheckPanel::CheckPanel(Workspace& workspace)
    : m_model(workspace.model()), m_check(m_model), m_lines(new ExpressionField),
      m_verdicts(controls::scrollArea(new QWidget, tr("Verdicts"))) {
    m_lines->setAccessibleName(tr("Your working"));
    m_lines->setPlaceholderText(tr("Type the exercise, then your own working, one line at a time."));
    m_lines->setHasManyLines();
    m_lines->setFont(atMathSize(m_lines->font(), 1.2));
    setLayout(layouts::row({{m_lines, 2}, {m_verdicts, 3}}, {.margins = {0, 10, 0, 4}, .spacing = 18}));
    m_verdicts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_lines->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(m_lines);

    QPushButton* start = controls::button(controls::Role::Link, tr("Start from P"));
    connect(start, &QPushButton::clicked, this, [this] {
        const QString p = m_model.input(InputId::p()).text.trimmed();
        m_lines->replaceText(p.isEmpty() ? p : p + u'\n');
        m_lines->setFocus();
    });
    addTools({start});
    connect(m_lines, &ExpressionField::edited, &m_check, &CheckModel::setText);
    connect(&m_check, &CheckModel::changed, this, &CheckPanel::showReport);
    connect(m_lines, &ExpressionField::edited, this, &CheckPanel::concealResult);
    connect(this, &TabPage::activeChanged, this, &CheckPanel::concealResult);
    connect(m_verdicts->verticalScrollBar(), &QScrollBar::rangeChanged, this, &CheckPanel::followTyping,
            Qt::QueuedConnection);
    connect(&m_check, &CheckModel::changed, this, &CheckPanel::followTyping, Qt::QueuedConnection);
    showReport();
    m_lines->replaceText(workspace.setting(settings::working));
    connect(m_lines, &ExpressionField::edited, this, [&workspace](const QString& text) {
        workspace.setSetting(settings::working, workspace.keepsHistory() ? text : QString());
    });
}

CheckPanel::~CheckPanel() {
    m_model.setCheckingWork(false);
}

void CheckPanel::concealResult() {
    m_model.setCheckingWork(isVisible() && !m_lines->text().trimmed().isEmpty());
}

/// Whoever types the last line wants to see its verdict.
void CheckPanel::followTyping() {
    if (m_lines->hasFocus() && m_lines->textCursor().atEnd()) {
        m_verdicts->verticalScrollBar()->triggerAction(QAbstractSlider::SliderToMaximum);
    }
}

void CheckPanel::showReport() {
    const steps::CheckReport& report = m_check.report();
    QBoxLayout* layout = verdictList(report.lines, m_check.notes());
    if (const std::optional<Message>& obstacle = m_check.obstacle()) {
        layout->addWidget(new TypesetLabel(*obstacle, &Theme::quietText));
    } else if (report.lines.size() > 1 || report.firstWrong()) {
        layout->addSpacing(fontMetrics().height() / 2);
        layout->addWidget(new TypesetLabel(report.ending, report.firstWrong() ? &Theme::fault : &Theme::text));
    } else {
        layout->addWidget(controls::paragraph(
            controls::Role::Quiet,
            tr("Write as you would on paper. Each further line gets a tick if it is right, and a cross if it "
               "is wrong. A line that PolyCalc cannot follow is not checked.")));
    }
    layout->addStretch();
    m_lines->underline(m_check.faultySpan());
    controls::replaceContent(*m_verdicts, layouts::widgetWith(layout));
}

} // namespace polycalc
