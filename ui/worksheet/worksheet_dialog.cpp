#include "ui/worksheet/worksheet_dialog.h"

#include "core/model/workspace.h"
#include "ui/controls.h"
#include "ui/file_dialogs.h"
#include "ui/layouts.h"
#include "ui/waiting.h"
#include "ui/worksheet/page_preview.h"
#include "ui/worksheet/plan_form.h"
#include "ui/worksheet/worksheet_files.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPrintDialog>
#include <QPrinter>
#include <QProgressBar>
#include <QProgressDialog>
#include <QPushButton>
#include <QScreen>

namespace polycalc {
namespace {

/// Shows a dialog until the work is done, and has `report` keep it up to date. False if the user cancels first.
bool watchProgress(QWidget& parent, const std::function<bool()>& isDone,
                   const std::function<void(QLabel&, QProgressBar&)>& report) {
    if (isDone()) {
        return true;
    }
    QProgressDialog dialog(&parent);
    QLabel* label = controls::label(controls::Role::Normal);
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    dialog.setWindowTitle(parent.windowTitle());
    dialog.setLabel(label);
    dialog.setBar(bar);
    dialog.setCancelButtonText(WorksheetDialog::tr("Cancel"));
    dialog.setMinimumWidth(22 * parent.fontMetrics().height());
    report(*label, *bar);
    QTimer timer;
    timer.callOnTimeout([&] { isDone() ? dialog.accept() : report(*label, *bar); });
    timer.start(30);
    return dialog.exec() == QDialog::Accepted;
}

void setProgress(QProgressBar& bar, int done, int total) {
    bar.setRange(0, std::max(total, 1));
    bar.setValue(done);
}

QString listOfNumbers(const std::vector<int>& numbers) {
    constexpr std::size_t mostListed = 12;
    QStringList texts;
    for (std::size_t index = 0; index < std::min(numbers.size(), mostListed); ++index) {
        texts.append(QString::number(numbers[index]));
    }
    return texts.join(QStringLiteral(", ")) + (numbers.size() > mostListed ? QStringLiteral(", …") : QString());
}

std::vector<int> failedNumbersOf(const Worksheet& worksheet) {
    std::vector<int> numbers;
    for (std::size_t index = 0; index < worksheet.versions.front().size(); ++index) {
        if (std::ranges::any_of(worksheet.versions,
                                [index](const auto& each) { return each[index].outcome->hasFailed; })) {
            numbers.push_back(static_cast<int>(index) + 1);
        }
    }
    return numbers;
}

} // namespace

WorksheetDialog::WorksheetDialog(Workspace& workspace, const std::vector<storage::Store::Id>& entries, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_maker(workspace.model()), m_form(new PlanForm(workspace, entries)),
      m_preview(new PagePreview), m_bar(new QProgressBar), m_summary(controls::paragraph(controls::Role::Quiet)),
      m_fault(controls::paragraph(controls::Role::Fault)) {
    setWindowTitle(tr("Worksheet"));
    m_bar->setAccessibleName(tr("Progress"));
    m_bar->setTextVisible(false);
    QSizePolicy policy = m_bar->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    m_bar->setSizePolicy(policy);
    m_bar->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    m_save = buttons->addButton(tr("Sa&ve…"), QDialogButtonBox::AcceptRole);
    m_print = buttons->addButton(tr("P&rint…"), QDialogButtonBox::ActionRole);
    const int line = fontMetrics().height();
    m_form->setFixedWidth(std::min(30 * line, screen()->availableSize().width() / 2));
    setLayout(
        layouts::column({{layouts::row({m_form, {layouts::column({{m_preview, 1}, m_bar}, {.spacing = 2}), 1}}), 1},
                         m_fault,
                         layouts::row({{m_summary, 1}, buttons})},
                        layouts::dialogGaps));
    m_save->setDefault(true);
    resize(QSize(76 * line, 54 * line).boundedTo(screen()->availableSize() - QSize(line, 4 * line)));

    connect(m_save, &QPushButton::clicked, this, &WorksheetDialog::save);
    connect(m_print, &QPushButton::clicked, this, &WorksheetDialog::print);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &PlanForm::changed, this, &WorksheetDialog::followPlan);
    connect(&m_maker, &WorksheetMaker::finished, this, &WorksheetDialog::setPages);
    // Most changes show before its first tick, and so without a flash of the bar.
    m_ticker.setInterval(200);
    connect(&m_ticker, &QTimer::timeout, this, [this] {
        report(*m_summary, *m_bar);
        m_bar->show();
    });
    followPlan();
}

WorksheetDialog::~WorksheetDialog() {
    m_typesetting->isCancelled = true;
    dropInBackground(std::move(m_pages));
}

void WorksheetDialog::done(int result) {
    m_workspace.setSetting(settings::worksheet, storedFormOf(m_form->plan()));
    QDialog::done(result);
}

void WorksheetDialog::followPlan() {
    const WorksheetPlan plan = m_form->plan();
    const bool hasProblems = plan.selection.usesTopics || !plan.selection.calculations.empty();
    m_save->setEnabled(hasProblems);
    m_print->setEnabled(hasProblems);
    m_fault->hide();
    m_pages.reset();
    m_typesetting->isCancelled = true;
    m_maker.make(plan);
    if (!m_ticker.isActive()) {
        m_ticker.start();
    }
}

/// A long formula cannot be interrupted, so the next typesetting waits for it rather than piling up beside it.
void WorksheetDialog::setPages() {
    if (m_typesetter.isRunning() || !m_maker.worksheet()) {
        return;
    }
    m_typesetting = std::make_shared<WorkProgress>();
    m_typesetter.run(
        BackgroundJob::heavyWork,
        [worksheet = m_maker.worksheet(), progress = m_typesetting] {
            return std::make_shared<const WorksheetPages>(*worksheet, *progress);
        },
        [this](std::shared_ptr<const WorksheetPages> pages) {
            if (m_typesetting->isCancelled) {
                dropInBackground(std::move(pages));
                setPages();
                return;
            }
            m_pages = std::move(pages);
            m_preview->setPages(m_pages);
            m_ticker.stop();
            m_bar->hide();
            showSummary();
        });
}

void WorksheetDialog::report(QLabel& label, QProgressBar& bar) const {
    if (m_maker.worksheet()) {
        label.setText(tr("Setting the pages…"));
        setProgress(bar, m_typesetting->done, m_typesetting->total);
    } else {
        label.setText(tr("Calculating… %1 of %2").arg(m_maker.doneCount()).arg(m_maker.totalCount()));
        setProgress(bar, m_maker.doneCount(), m_maker.totalCount());
    }
}

void WorksheetDialog::showSummary() {
    const Worksheet& worksheet = *m_maker.worksheet();
    const std::size_t count = worksheet.versions.front().size();
    QStringList sentences = {count == 0 ? tr("Choose problems from topics or from the history.")
                                        : tr("Problems: %1. Pages: %2.").arg(count).arg(m_pages->count())};
    if (const std::vector<int> numbers = m_maker.unvariedNumbers(); !numbers.empty()) {
        sentences.append(tr("The same in every version, since no topic matches: %1.").arg(listOfNumbers(numbers)));
    }
    if (const std::vector<int> numbers = failedNumbersOf(worksheet); !numbers.empty()) {
        sentences.append(tr("Without an answer: %1.").arg(listOfNumbers(numbers)));
    }
    m_summary->setText(sentences.join(u' '));
    m_preview->setAccessibleDescription(m_summary->text());
    if (const std::optional<QString>& fault = m_pages->fault()) {
        controls::showFault(*m_fault, *fault);
    }
}

bool WorksheetDialog::waitUntil(const std::function<bool()>& isDone) {
    return watchProgress(*this, isDone, [this](QLabel& label, QProgressBar& bar) { report(label, bar); });
}

void WorksheetDialog::save() {
    const std::optional<QString> chosen = askForNewFile(*this, tr("Export"), tr("worksheet"),
                                                        {{tr("PDF document"), QStringLiteral("pdf")},
                                                         {QStringLiteral("LaTeX"), QStringLiteral("tex")},
                                                         {QStringLiteral("Markdown"), QStringLiteral("md")}});
    const QString path = chosen.value_or(QString());
    const bool isPdf = path.endsWith(u".pdf", Qt::CaseInsensitive);
    if (!chosen || !waitUntil([&] { return isPdf ? isReady() : m_maker.worksheet() != nullptr; })) {
        return;
    }
    const auto progress = std::make_shared<WorkProgress>();
    BackgroundJob job;
    std::optional<QString> fault;
    job.run(
        BackgroundJob::heavyWork,
        [isPdf, path, progress, pages = m_pages, worksheet = m_maker.worksheet()] {
            return isPdf ? saveAsPdf(*pages, path, *progress) : saveAsText(*worksheet, path, *progress);
        },
        [&fault](std::optional<QString> outcome) { fault = std::move(outcome); });
    constexpr int moment = 30; // milliseconds
    progress->isCancelled = !job.wait(moment) && !watchProgress(
                                                     *this, [&job] { return !job.isRunning(); },
                                                     [&progress](QLabel& label, QProgressBar& bar) {
                                                         label.setText(tr("Writing the file…"));
                                                         setProgress(bar, progress->done, progress->total);
                                                     });
    if (!progress->isCancelled) {
        fault ? controls::showFault(*m_fault, *fault) : accept();
    }
}

void WorksheetDialog::print() {
    if (!waitUntil([this] { return isReady(); }) || m_pages->fault()) {
        return;
    }
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(tr("worksheet"));
    printer.setPageSize(m_pages->paper());
    printer.setFullPage(true);
    QPrintDialog dialog(&printer, this);
    dialog.setMinMax(1, m_pages->count());
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    // Qt cannot take back a job that has begun, so this last part has no Cancel.
    WorkProgress progress;
    bool isPrinted = false;
    waitFor(*this, tr("Setting the pages…"), [&] { isPrinted = m_pages->paintOn(printer, progress); });
    isPrinted ? accept() : controls::showFault(*m_fault, outline::Words::tr("The printer could not be used."));
}

} // namespace polycalc
