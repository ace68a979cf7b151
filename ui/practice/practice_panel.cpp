#include "ui/practice/practice_panel.h"

#include "core/model/practice_model.h"
#include "core/model/workspace.h"
#include "ui/accessibility.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/input/expression_field.h"
#include "ui/layouts.h"
#include "ui/math/math_view.h"
#include "ui/math/typeset_label.h"
#include "ui/practice/progress_dialog.h"
#include "ui/practice/topic_box.h"
#include "ui/tabs/step_list.h"
#include "ui/tabs/verdict_list.h"
#include "ui/tabs/working_view.h"
#include "ui/worksheet/worksheet_dialog.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace polycalc {

using controls::Role;

PracticePanel::PracticePanel(Workspace& workspace)
    : m_workspace(workspace), m_practice(workspace.practice()), m_topic(new TopicBox), m_level(new QComboBox),
      m_instruction(controls::label(Role::Heading)), m_question(new MathView(1.55)),
      m_working(new WorkingView(tr("Your lines"), tr("Verdicts and hints"))),
      m_hint(keyFor(tr("Hint"), Qt::Key_F2, &PracticeModel::hint)),
      m_solution(keyFor(tr("Show the solution"), Qt::SHIFT | Qt::Key_F2, &PracticeModel::showSolution)),
      m_next(keyFor(tr("Next problem"), Qt::CTRL | Qt::Key_Return, &PracticeModel::startNext)) {
    m_question->setAccessibleName(tr("Problem to practise"));
    m_question->setMaxLines(4);
    QWidget* keys = layouts::widgetWith(new FlowLayout(6, {m_hint, m_solution, m_next}));
    auto* heading = new FlowLayout(12, {m_instruction, m_question, keys});
    heading->pushToEnd(keys);
    setLayout(layouts::column({heading, {m_working, 1}}, {.margins = {0, 6, 0, 4}, .spacing = 6}));
    setFocusProxy(m_working);
    setUpTools();

    ExpressionField& lines = m_working->lines();
    connect(&m_practice, &PracticeModel::problemChanged, this, &PracticePanel::showProblem);
    connect(&m_practice, &PracticeModel::changed, this, &PracticePanel::showVerdicts);
    connect(m_hint, &QPushButton::clicked, m_working, &WorkingView::showEnd);
    showProblem();
    showVerdicts();
    connect(&lines, &ExpressionField::edited, &m_practice, &PracticeModel::setText);
    connect(&lines, &ExpressionField::edited, this, &PracticePanel::judgeFinishedLines);
    connect(&lines, &ExpressionField::cursorPositionChanged, this, &PracticePanel::judgeFinishedLines,
            Qt::QueuedConnection);
    connect(this, &TabPage::activeChanged, this, [this](bool isActive) {
        m_workspace.model().setCheckingWork(isActive);
        if (isActive) {
            m_practice.resume();
        }
    });
}

PracticePanel::~PracticePanel() {
    m_workspace.model().setCheckingWork(false);
}

QPushButton* PracticePanel::keyFor(const QString& text, const QKeySequence& keys, void (PracticeModel::*slot)()) {
    QPushButton* button = controls::button(Role::Key, text);
    button->setShortcut(keys);
    button->setToolTip(keys.toString(QKeySequence::NativeText));
    connect(button, &QPushButton::clicked, &m_practice, slot);
    connect(button, &QPushButton::clicked, this, [this] { setFocus(); });
    return button;
}

void PracticePanel::setUpTools() {
    m_level->setAccessibleName(tr("Level"));
    for (int level = 1; level <= practice::levelCount; ++level) {
        m_level->addItem(tr("Level %1").arg(level));
    }
    for (QComboBox* box : std::initializer_list<QComboBox*>{m_topic, m_level}) {
        box->setFocusPolicy(Qt::TabFocus); // after a click, typing goes on in the lines
        connect(box, &QComboBox::activated, this,
                [this] { m_practice.start(m_topic->topic(), m_level->currentIndex() + 1); });
    }
    QPushButton* progress = controls::button(Role::Link, tr("Progress…"));
    connect(progress, &QPushButton::clicked, this,
            [this] { controls::openAndDeleteOnClose(new ProgressDialog(m_workspace, *this)); });
    QPushButton* worksheet = controls::button(Role::Link, tr("Worksheet…"));
    connect(worksheet, &QPushButton::clicked, this, &PracticePanel::openWorksheet);
    addTools({m_topic, m_level, progress, worksheet});
}

/// The topic joins those of the last sheet.
void PracticePanel::openWorksheet() {
    const QVariantMap stored = m_workspace.setting(settings::worksheet);
    WorksheetPlan plan = worksheetPlanIn(stored);
    std::vector<WorksheetPlan::TopicRow>& rows = plan.selection.rows;
    if (stored.isEmpty() || !std::exchange(plan.selection.usesTopics, true)) {
        rows.clear();
    }
    if (std::ranges::count(rows, &m_topic->topic(), &WorksheetPlan::TopicRow::topic) == 0) {
        rows.push_back({&m_topic->topic(), m_level->currentIndex() + 1});
    }
    m_workspace.setSetting(settings::worksheet, storedFormOf(plan));
    controls::openAndDeleteOnClose(new WorksheetDialog(m_workspace, {}, window()));
}

/// A line is finished once the cursor has left it.
void PracticePanel::judgeFinishedLines() {
    const ExpressionField& lines = m_working->lines();
    if (const std::pair place(lines.textCursor().blockNumber(), lines.blockCount());
        std::exchange(m_place, place) != place) {
        m_practice.judge();
    }
}

void PracticePanel::showProblem() {
    const std::optional<practice::Problem>& problem = m_practice.problem();
    if (!problem) {
        return;
    }
    m_topic->setTopic(*problem->topic);
    m_level->setCurrentIndex(problem->level - 1);
    m_instruction->setText(translated(problem->topic->instruction));
    m_question->setExpression(problem->question);
    ExpressionField& lines = m_working->lines();
    lines.setPlaceholderText(
        problem->topic->operation == "divide"
            ? tr("Divide on paper, then type the result, such as x + 2 + 5/(x − 1), and press Enter.")
            : tr("Type your first line, and press Enter."));
    lines.replaceText(m_practice.text());
    if (isVisible()) {
        announce(*this, m_instruction->text() + u' ' + spokenFormOf(problem->question));
    }
}

void PracticePanel::showVerdicts() {
    const CheckModel& check = m_practice.check();
    QBoxLayout* layout = verdictList(check.report().lines, check.notes(), 1);
    addEnding(*layout);
    addHelp(*layout);
    m_working->lines().underline(m_practice.hasUnjudgedText() ? std::nullopt : check.faultySpan());
    m_working->showVerdicts(layout);
    m_hint->setEnabled(!m_practice.isSolved() && !m_practice.showsSolution());
    m_solution->setEnabled(!m_practice.showsSolution());

    // A screen reader says what has come last: the ending, or a hint.
    const std::vector<steps::Step> help = m_practice.help();
    QString news = check.report().lines.size() > 1 ? translated(check.report().ending.message) : QString();
    if (!help.empty()) {
        news = help.back().after ? spokenFormOf(help.back().after.value_or(Expression()))
                                 : translated(help.back().sentence.message);
    }
    if (std::exchange(m_announced, news) != news && isVisible()) {
        announce(*this, news);
    }
}

void PracticePanel::addEnding(QBoxLayout& layout) {
    const CheckModel& check = m_practice.check();
    const steps::CheckReport& report = check.report();
    const std::optional<Message>& remark = check.obstacle() ? check.obstacle() : m_practice.remark();
    layout.addSpacing(report.lines.size() > 1 ? fontMetrics().height() / 3 : 0);
    if (remark) {
        layout.addWidget(new TypesetLabel(*remark, &Theme::quietText));
    } else if (m_practice.hasUnjudgedText()) {
        layout.addWidget(
            new TypesetLabel(Message("press-enter", "Press Enter to have the line checked."), &Theme::quietText));
    } else if (report.lines.size() > 1) {
        QColor Theme::* const ink = report.firstWrong() ? &Theme::fault : &Theme::text;
        layout.addWidget(new TypesetLabel(report.ending, m_practice.isSolved() ? &Theme::success : ink));
    } else if (m_practice.help().empty()) {
        layout.addWidget(controls::paragraph(
            Role::Quiet, tr("Write as you would on paper. Each line gets a tick or a cross when you finish it.")));
    }

    const std::optional<practice::Problem>& problem = m_practice.problem();
    if (!problem || !m_practice.isSolved()) {
        return;
    }
    if (const auto advice = m_practice.advice(); advice.topic != problem->topic || advice.level != problem->level) {
        layout.addWidget(adviceView(m_practice, advice));
    }
}

void PracticePanel::addHelp(QBoxLayout& layout) {
    const std::vector<steps::Step> help = m_practice.help();
    if (help.empty()) {
        return;
    }
    auto* frame = new QFrame;
    controls::setRole(*frame, Role::Aside);
    QLabel* caption = controls::label(Role::Caption, m_practice.showsSolution() ? tr("Solution") : tr("Hint"));
    frame->setLayout(layouts::column({caption, new StepList(help, !m_practice.showsSolution())},
                                     {.margins = {12, 0, 0, 0}, .spacing = 2}));
    layout.addSpacing(fontMetrics().height() / 3);
    layout.addWidget(frame);
}

} // namespace polycalc
