#include "ui/tabs/check_panel.h"

#include "core/model/workspace.h"
#include "ui/controls.h"
#include "ui/input/expression_field.h"
#include "ui/layouts.h"
#include "ui/math/typeset_label.h"

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace polycalc {
namespace {

using controls::Role;

QWidget* indented(const steps::Sentence& sentence, QColor Theme::* ink) {
    auto* label = new TypesetLabel(sentence, ink);
    label->setBullet(QStringLiteral(" "));
    return label;
}

QWidget* lineFor(const steps::Verdict& verdict, bool isFirst) {
    auto* line = new TypesetLabel(verdict.reading);
    if (isFirst && verdict.isRight) {
        line->setBullet(QStringLiteral(" "));
    } else {
        line->setBullet(verdict.isRight ? QStringLiteral("✔") : QStringLiteral("✘"),
                        verdict.isRight ? &Theme::success : &Theme::fault);
        line->setAccessibleName(
            (verdict.isRight ? CheckPanel::tr("Right: %1") : CheckPanel::tr("Wrong: %1")).arg(line->accessibleName()));
    }
    return line;
}

} // namespace

CheckPanel::CheckPanel(Workspace& workspace)
    : m_check(workspace.model()), m_lines(new ExpressionField),
      m_verdicts(controls::scrollArea(new QWidget, tr("Verdicts"))) {
    m_lines->setAccessibleName(tr("Your working"));
    m_lines->setPlaceholderText(tr("Type the exercise, then your own working, one line at a time."));
    m_lines->setHasManyLines();
    m_lines->setFont(atMathSize(m_lines->font(), 1.2));
    setLayout(layouts::row({{m_lines, 2}, {m_verdicts, 3}}, {.margins = {0, 10, 0, 4}, .spacing = 18}));
    m_verdicts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_lines->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(m_lines);

    QPushButton* start = controls::button(Role::Link, tr("Start from P"));
    connect(start, &QPushButton::clicked, this, [this, &model = workspace.model()] {
        const QString p = model.input(InputId::p()).text.trimmed();
        m_lines->replaceText(p.isEmpty() ? p : p + u'\n');
        m_lines->setFocus();
    });
    addTools({start});
    connect(m_lines, &ExpressionField::edited, &m_check, &CheckModel::setText);
    connect(&m_check, &CheckModel::changed, this, &CheckPanel::showReport);
    showReport();
    m_lines->replaceText(workspace.setting(settings::working));
    connect(m_lines, &ExpressionField::edited, this, [&workspace](const QString& text) {
        workspace.setSetting(settings::working, workspace.keepsHistory() ? text : QString());
    });
}

void CheckPanel::showReport() {
    const steps::CheckReport& report = m_check.report();
    const std::optional<Error>& fault = m_check.fault();
    QBoxLayout* layout = layouts::column({}, {.spacing = 2});
    for (std::size_t index = 0; index < report.lines.size(); ++index) {
        const steps::Verdict& verdict = report.lines[index];
        layout->addWidget(lineFor(verdict, index == 0));
        for (const Note& note : m_check.notes()) {
            if (note.operand == index) {
                layout->addWidget(indented(note.message, &Theme::quietText));
            }
        }
        // After the first wrong line, only a mark: mending that one may well mend the rest.
        for (const steps::Sentence& remark :
             verdict.isRight || report.firstWrong() == index ? verdict.remarks : std::vector<steps::Sentence>()) {
            layout->addWidget(indented(remark, verdict.isRight ? &Theme::quietText : &Theme::fault));
        }
    }
    if (fault) {
        layout->addWidget(indented(fault->message, fault->unfinished ? &Theme::quietText : &Theme::fault));
    } else if (report.lines.size() > 1 && !report.firstWrong()) {
        layout->addWidget(indented(report.ending, &Theme::text));
    } else if (report.lines.size() <= 1) {
        layout->addWidget(controls::paragraph(
            Role::Quiet, tr("Each further line gets a tick if it follows from the one before, and a cross if it "
                            "does not. Equations are compared by their solutions.")));
    }
    layout->addStretch();
    m_lines->underline(fault && !fault->unfinished ? fault->span : std::nullopt);
    controls::replaceContent(*m_verdicts, layouts::widgetWith(layout));
}

} // namespace polycalc
