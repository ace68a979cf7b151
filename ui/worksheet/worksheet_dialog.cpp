#include "ui/worksheet/worksheet_dialog.h"

#include "ui/controls.h"
#include "ui/file_dialogs.h"
#include "ui/waiting.h"
#include "ui/worksheet/worksheet_files.h"
#include "ui/worksheet/worksheet_pages.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QProgressDialog>
#include <QPushButton>

namespace polycalc {

WorksheetDialog::WorksheetDialog(PolynomialModel& model, std::vector<SavedCalculation> calculations, QWidget* parent)
    : QDialog(parent), m_model(model), m_calculations(std::move(calculations)), m_title(new QLineEdit),
      m_steps(new QCheckBox(tr("With the &steps"))), m_plots(new QCheckBox(tr("With &plots"))),
      m_answers(new QComboBox), m_fault(controls::paragraph(controls::Role::Fault)) {
    setWindowTitle(tr("Export or Print"));
    m_answers->addItems({tr("With each question"), tr("On a last page"), tr("Left out")});
    m_steps->setChecked(true);
    m_fault->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    connect(buttons->addButton(tr("Sa&ve…"), QDialogButtonBox::AcceptRole), &QPushButton::clicked, this,
            &WorksheetDialog::save);
    connect(buttons->addButton(tr("P&rint…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            &WorksheetDialog::print);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout(this);
    form->addRow(controls::paragraph(
        controls::Role::Quiet,
        tr("Calculations chosen: %1. To choose several, hold Ctrl or Shift and click them in the history.")
            .arg(m_calculations.size())));
    form->addRow(tr("&Title"), m_title);
    form->addRow(tr("&Answers"), m_answers);
    form->addRow(QString(), m_steps);
    form->addRow(QString(), m_plots);
    form->addRow(m_fault);
    form->addRow(buttons);
    setMinimumWidth(24 * fontMetrics().height());
}

std::optional<Worksheet> WorksheetDialog::make() {
    WorksheetMaker maker(m_model, m_model.worker().program(), m_calculations,
                         {m_title->text(), m_steps->isChecked(), m_plots->isChecked(),
                          static_cast<Worksheet::Answers>(m_answers->currentIndex())});
    QProgressDialog progress(tr("Calculating…"), tr("Cancel"), 0, static_cast<int>(m_calculations.size()), this);
    progress.setAutoClose(false);
    connect(
        &maker, &WorksheetMaker::progressed, &progress,
        [&](int done) { maker.isDone() ? progress.accept() : progress.setValue(done); }, Qt::QueuedConnection);
    progress.exec();
    return maker.isDone() ? std::optional(maker.worksheet()) : std::nullopt;
}

void WorksheetDialog::save() {
    const std::optional<QString> path = askForNewFile(*this, tr("Export"), tr("worksheet"),
                                                      {{tr("PDF document"), QStringLiteral("pdf")},
                                                       {QStringLiteral("LaTeX"), QStringLiteral("tex")},
                                                       {QStringLiteral("Markdown"), QStringLiteral("md")}});
    if (const auto worksheet = path ? make() : std::nullopt; worksheet && path) {
        write([&] { return saveWorksheet(*worksheet, *path); });
    }
}

void WorksheetDialog::print() {
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageMargins({20, 20, 20, 20}, QPageLayout::Millimeter);
    QPrintDialog dialog(&printer, this);
    if (const auto worksheet = dialog.exec() == QDialog::Accepted ? make() : std::nullopt) {
        write([&] { return paintWorksheet(*worksheet, printer); });
    }
}

void WorksheetDialog::write(const std::function<std::optional<QString>()>& work) {
    std::optional<QString> fault;
    waitFor(*this, tr("Setting the pages…"), [&] { fault = work(); });
    fault ? controls::showFault(*m_fault, *fault) : accept();
}

} // namespace polycalc
