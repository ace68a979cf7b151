#pragma once

#include "ui/tabs/tab_page.h"

class QBoxLayout;
class QComboBox;
class QLabel;
class QPushButton;

namespace polycalc {

class MathView;
class PracticeModel;
class TopicBox;
class WorkingView;
class Workspace;

/// The Practice tab: a problem, and under it the pupil's lines with their verdicts and hints.
class PracticePanel : public TabPage {
    Q_OBJECT

public:
    explicit PracticePanel(Workspace& workspace);
    ~PracticePanel() override;

private:
    void setUpTools();
    QPushButton* keyFor(const QString& text, const QKeySequence& keys, void (PracticeModel::*slot)());
    void openWorksheet();
    void judgeFinishedLines();
    void showProblem();
    void showVerdicts();
    void addEnding(QBoxLayout& layout);
    void addHelp(QBoxLayout& layout);

    Workspace& m_workspace;
    PracticeModel& m_practice;
    TopicBox* m_topic;
    QComboBox* m_level;
    QLabel* m_instruction;
    MathView* m_question;
    WorkingView* m_working;
    QPushButton* m_hint;
    QPushButton* m_solution;
    QPushButton* m_next;
    /// The line of the cursor, and how many lines there are.
    std::pair<int, int> m_place;
    QString m_announced;
};

} // namespace polycalc
