#include "ui/worksheet/plan_form.h"

#include "core/model/workspace.h"
#include "ui/controls.h"
#include "ui/layouts.h"
#include "ui/worksheet/history_picker.h"
#include "ui/worksheet/topic_rows.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>
#include <QTimer>

namespace polycalc {
namespace {

std::optional<SavedCalculation> calculationOnScreen(const PolynomialModel& model) {
    using enum PolynomialModel::Status;
    const PolynomialModel::Status status = model.status();
    const bool isWhole = status != Empty && status != Incomplete && status != Faulty;
    return isWhole ? std::optional(model.calculation()) : std::nullopt;
}

void addNamedRow(QFormLayout& form, QString label, QWidget* control) {
    form.addRow(label, control);
    control->setAccessibleName(label.remove(u'&'));
}

} // namespace

PlanForm::PlanForm(Workspace& workspace, const std::vector<storage::Store::Id>& entries)
    : m_calculationOnScreen(calculationOnScreen(workspace.model())),
      m_history(new HistoryPicker(workspace.store(), entries)), m_seed(new QSpinBox), m_title(new QLineEdit) {
    const QVariantMap stored = workspace.setting(settings::worksheet);
    const auto [selection, options] = worksheetPlanIn(stored);
    const bool keepsTopics = !stored.isEmpty() && selection.usesTopics;
    const bool takesScreen = entries.empty() && m_calculationOnScreen && !keepsTopics;
    m_usesTopics = checkBox(tr("Problems from &topics"), entries.empty() && !takesScreen);
    m_topics = new TopicRows(selection.rows);
    m_onScreen = checkBox(tr("The calculation on s&creen"), takesScreen);
    m_onScreen->setEnabled(m_calculationOnScreen.has_value());
    QStringList versions = {tr("One")};
    for (QString letters = QStringLiteral("A"); versions.size() < WorksheetPlan::mostVersions;) {
        letters += QStringLiteral(", ") + QChar(static_cast<char16_t>(u'A' + versions.size()));
        versions.append(letters);
    }
    m_versions = comboBox(versions, selection.versionCount - 1);
    m_seed->setRange(1, WorksheetPlan::highestSeed);
    m_seed->setValue(selection.seed);
    m_title->setObjectName("title");
    m_title->setMaxLength(200);
    m_title->setText(options.title);

    setAccessibleName(tr("Worksheet"));
    setDocumentMode(true);
    addTab(problemsTab(), tr("Pro&blems"));
    addTab(controls::scrolledIfTooSmall(pagesTab(options)), tr("Pa&ges"));
    connect(m_topics, &TopicRows::changed, this, &PlanForm::refresh);
    connect(m_history, &HistoryPicker::changed, this, &PlanForm::refresh);
    connect(m_seed, &QSpinBox::valueChanged, this, &PlanForm::refresh);
    connect(m_title, &QLineEdit::textChanged, this, &PlanForm::refresh);
    refresh();
}

WorksheetPlan PlanForm::plan() const {
    std::vector<SavedCalculation> calculations = m_history->calculations();
    if (m_calculationOnScreen && m_onScreen->isChecked()) {
        calculations.push_back(*m_calculationOnScreen);
    }
    return {{.usesTopics = m_usesTopics->isChecked(),
             .rows = m_topics->rows(),
             .calculations = std::move(calculations),
             .versionCount = m_versions->currentIndex() + 1,
             .seed = m_seed->value()},
            {.title = m_title->text(),
             .hasNameLine = m_nameLine->isChecked(),
             .room = static_cast<Worksheet::Room>(m_room->currentIndex()),
             .columns = m_columns->currentIndex() + 1,
             .paper = static_cast<Worksheet::Paper>(m_paper->currentIndex()),
             .answers = static_cast<Worksheet::Answers>(m_answers->currentIndex()),
             .hasSteps = m_steps->isChecked(),
             .hasDetails = m_details->isChecked(),
             .hasPlots = m_plots->isChecked()}};
}

QWidget* PlanForm::problemsTab() {
    QPushButton* other = controls::button(controls::Role::Link, tr("&Other numbers"), tr("Other numbers"));
    connect(other, &QPushButton::clicked, this, [this] { m_seed->setValue(seedOtherThan(m_seed->value())); });
    QLabel* seedLabel = controls::label(controls::Role::Normal, tr("Sheet &number"));
    seedLabel->setBuddy(m_seed);
    m_seed->setAccessibleName(seedLabel->text().remove(u'&'));
    controls::setPlainToolTip(*m_seed, tr("The same number gives the same problems again."));
    auto* form = new QFormLayout;
    addNamedRow(*form, tr("V&ersions"), m_versions);
    form->addRow(seedLabel, layouts::row({m_seed, other, layouts::stretch(1)}));

    const bool hasHistory = m_history->model()->rowCount() > 0;
    QLabel* historyLabel = controls::label(controls::Role::Quiet, hasHistory ? tr("Tick any from the &history:")
                                                                             : tr("The history is empty."));
    historyLabel->setBuddy(m_history);
    QScrollArea* sources = controls::scrolledIfTooSmall(layouts::widgetWith(layouts::column(
        {m_usesTopics, m_topics, m_onScreen, historyLabel, {m_history, 1}, layouts::stretch(hasHistory ? 0 : 1)})));
    m_history->setHidden(!hasHistory);
    // A new row has its place only once the layouts have settled.
    connect(m_topics, &TopicRows::added, sources, [sources](QWidget* row) {
        QTimer::singleShot(50, row, [sources, row] { sources->ensureWidgetVisible(row); });
    });
    QWidget* tab = layouts::widgetWith(layouts::column({{sources, 1}, form}, {.margins = {0, 10, 4, 0}}));
    controls::tabThrough(*m_usesTopics, *tab);
    return tab;
}

QWidget* PlanForm::pagesTab(const Worksheet::Options& options) {
    m_nameLine = checkBox(tr("A &line for name and date"), options.hasNameLine);
    m_room = comboBox({tr("None"), tr("A little"), tr("Some"), tr("Plenty")}, static_cast<int>(options.room));
    m_columns = comboBox({QStringLiteral("1"), QStringLiteral("2")}, options.columns - 1);
    m_paper = comboBox({QStringLiteral("A4"), tr("Letter")}, static_cast<int>(options.paper));
    m_answers = comboBox({tr("On separate pages"), tr("With each question"), tr("Left out")},
                         static_cast<int>(options.answers));
    m_steps = checkBox(tr("With the &steps"), options.hasSteps);
    m_details = checkBox(tr("With the &details of each step"), options.hasDetails);
    m_plots = checkBox(tr("With &plots"), options.hasPlots);
    auto* form = new QFormLayout;
    QWidget* tab = layouts::widgetWith(form);
    form->setContentsMargins(0, 10, 4, 0);
    addNamedRow(*form, tr("&Title"), m_title);
    form->addRow(QString(), m_nameLine);
    addNamedRow(*form, tr("Room to &work"), m_room);
    addNamedRow(*form, tr("&Columns"), m_columns);
    addNamedRow(*form, tr("Pap&er"), m_paper);
    addNamedRow(*form, tr("&Answers"), m_answers);
    form->addRow(QString(), m_steps);
    form->addRow(QString(), m_details);
    form->addRow(QString(), m_plots);
    return tab;
}

QCheckBox* PlanForm::checkBox(const QString& text, bool isChecked) const {
    auto* box = new QCheckBox(text);
    box->setAccessibleName(QString(text).remove(u'&'));
    box->setChecked(isChecked);
    connect(box, &QCheckBox::toggled, this, &PlanForm::refresh);
    return box;
}

QComboBox* PlanForm::comboBox(const QStringList& choices, int index) const {
    auto* box = new QComboBox;
    box->addItems(choices);
    box->setCurrentIndex(index);
    connect(box, &QComboBox::currentIndexChanged, this, &PlanForm::refresh);
    return box;
}

void PlanForm::refresh() {
    const auto answers = static_cast<Worksheet::Answers>(m_answers->currentIndex());
    m_topics->setEnabled(m_usesTopics->isChecked());
    m_room->setEnabled(answers != Worksheet::Answers::Beside);
    m_steps->setEnabled(answers != Worksheet::Answers::LeftOut);
    m_details->setEnabled(answers != Worksheet::Answers::LeftOut && m_steps->isChecked());
    Q_EMIT changed();
}

} // namespace polycalc
