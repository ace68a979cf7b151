#include "ui/tabs/check_panel.h"

#include "core/model/workspace.h"
#include "ui/controls.h"
#include "ui/input/expression_field.h"
#include "ui/layouts.h"
#include "ui/math/typeset_label.h"
#include "ui/tabs/verdict_list.h"
#include "ui/tabs/working_view.h"

#include <QLabel>
#include <QPushButton>

namespace polycalc {

CheckPanel::CheckPanel(Workspace& workspace)
    : m_model(workspace.model()), m_check(m_model), m_working(new WorkingView(tr("Your working"), tr("Verdicts"))),
      m_lines(&m_working->lines()) {
    m_lines->setPlaceholderText(tr("Type the exercise, then your own working, one line at a time."));
    setLayout(layouts::column({m_working}, {.margins = {0, 10, 0, 4}}));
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

void CheckPanel::showReport() {
    const steps::CheckReport& report = m_check.report();
    QBoxLayout* layout = verdictList(report.lines, m_check.notes(), 0);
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
    m_lines->underline(m_check.faultySpan());
    m_working->showVerdicts(layout);
}

} // namespace polycalc
