#include "ui/practice/progress_dialog.h"

#include "core/model/practice_model.h"
#include "core/model/workspace.h"
#include "ui/bindings.h"
#include "ui/controls.h"
#include "ui/layouts.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>

namespace polycalc {
namespace {

using controls::Role;

QLayout* tableOf(const PracticeProgress& progress) {
    auto* grid = new QGridLayout;
    grid->setColumnStretch(0, 1);
    grid->setHorizontalSpacing(24);
    const auto addRow = [grid](Role role, const QString& topic, const QString& solved, const QString& unaided) {
        const int row = grid->rowCount();
        grid->addWidget(controls::paragraph(role, topic), row, 0);
        grid->addWidget(controls::label(role, solved), row, 1, Qt::AlignRight);
        grid->addWidget(controls::label(role, unaided), row, 2, Qt::AlignRight);
    };
    addRow(Role::Caption, ProgressDialog::tr("Topic"), ProgressDialog::tr("Solved"), ProgressDialog::tr("Unaided"));
    for (const practice::Topic& topic : practice::allTopics()) {
        const PracticeProgress::Record* record = progress.recordOf(topic);
        if (record == nullptr) {
            continue;
        }
        addRow(Role::Normal, translated(topic.title), QString::number(record->solved),
               QString::number(record->unaided));
        for (const auto& [count, remark] : record->recurringSlips()) {
            QLabel* slip = controls::paragraph(
                Role::Quiet, ProgressDialog::tr("In %1 problems: %2").arg(QString::number(count), translated(remark)));
            slip->setIndent(slip->fontMetrics().height());
            grid->addWidget(slip, grid->rowCount(), 0, 1, 3);
        }
    }
    return grid;
}

} // namespace

QWidget* adviceView(PracticeModel& practice, const PracticeProgress::Advice& advice) {
    QPushButton* follow = controls::button(
        Role::Key,
        ProgressDialog::tr("%1, level %2").arg(translated(advice.topic->title), QString::number(advice.level)));
    // Queued, because the button is among what is made anew.
    QObject::connect(
        follow, &QPushButton::clicked, &practice, [&practice, advice] { practice.start(*advice.topic, advice.level); },
        Qt::QueuedConnection);
    return layouts::widgetWith(layouts::column({controls::label(Role::Caption, ProgressDialog::tr("Practise next")),
                                                {follow, 0, Qt::AlignLeft},
                                                controls::paragraph(Role::Quiet, translated(advice.reason))},
                                               {.margins = {0, 6, 0, 10}, .spacing = 3}));
}

ProgressDialog::ProgressDialog(Workspace& workspace, QWidget& parent)
    : QDialog(parent.window()), m_workspace(workspace), m_area(controls::scrollArea(new QWidget, tr("Progress"))),
      m_clear(new QPushButton(tr("Clear…"))) {
    setWindowTitle(tr("Progress"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close, this);
    buttons->addButton(m_clear, QDialogButtonBox::ResetRole);
    m_clear->setAccessibleName(tr("Clear the progress"));
    m_clear->setAutoDefault(false);
    QLabel* privacy = controls::paragraph(Role::Caption, workspace.keepsHistory()
                                                             ? tr("This stays on your computer.")
                                                             : tr("Nothing is counted while Keep a History is off."));
    setLayout(layouts::column({{m_area, 1}, privacy, buttons}, layouts::dialogGaps));
    resize(32 * fontMetrics().height(), 22 * fontMetrics().height());
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_clear, &QPushButton::clicked, this, &ProgressDialog::askAndClear);
    connect(&workspace.practice(), &PracticeModel::problemChanged, this, &QDialog::accept);
    callNowAndOn(workspace.practice(), &PracticeModel::progressChanged, this, [this] { refresh(); });
}

void ProgressDialog::refresh() {
    PracticeModel& practice = m_workspace.practice();
    const PracticeProgress progress = practice.progress();
    const layouts::Item table = progress.isEmpty()
                                    ? layouts::Item(controls::paragraph(Role::Normal, tr("Nothing is counted yet.")))
                                    : tableOf(progress);
    controls::replaceContent(*m_area, layouts::widgetWith(layouts::column(
                                          {adviceView(practice, practice.advice()), table, layouts::stretch(1)})));
    m_clear->setEnabled(!progress.isEmpty());
}

void ProgressDialog::askAndClear() {
    auto* box = new QMessageBox(QMessageBox::Question, windowTitle(), tr("Clear the counts and slips of all topics?"),
                                QMessageBox::Cancel, this);
    QPushButton* clear = box->addButton(tr("Clear"), QMessageBox::DestructiveRole);
    connect(clear, &QPushButton::clicked, &m_workspace.practice(), &PracticeModel::clearProgress);
    controls::openAndDeleteOnClose(box);
}

} // namespace polycalc
