#pragma once

#include "core/model/storage/store.h"
#include "core/model/worksheet/plan.h"

#include <QTabWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;

namespace polycalc {

class HistoryPicker;
class TopicRows;
class Workspace;

/// The controls for a WorksheetPlan: its problems on one tab, and its pages on another.
class PlanForm : public QTabWidget {
    Q_OBJECT

public:
    /// It starts as the last plan was left, with these entries of the history, or else the calculation on screen.
    PlanForm(Workspace& workspace, const std::vector<storage::Store::Id>& entries);

    WorksheetPlan plan() const;

Q_SIGNALS:
    void changed();

private:
    QWidget* problemsTab();
    QWidget* pagesTab(const Worksheet::Options& options);
    QCheckBox* checkBox(const QString& text, bool isChecked) const;
    QComboBox* comboBox(const QStringList& choices, int index) const;
    void refresh();

    std::optional<SavedCalculation> m_calculationOnScreen;
    QCheckBox* m_usesTopics = nullptr;
    TopicRows* m_topics = nullptr;
    QCheckBox* m_onScreen = nullptr;
    HistoryPicker* m_history;
    QComboBox* m_versions = nullptr;
    QSpinBox* m_seed;
    QLineEdit* m_title;
    QCheckBox* m_nameLine = nullptr;
    QComboBox* m_room = nullptr;
    QComboBox* m_columns = nullptr;
    QComboBox* m_paper = nullptr;
    QComboBox* m_answers = nullptr;
    QCheckBox* m_steps = nullptr;
    QCheckBox* m_details = nullptr;
    QCheckBox* m_plots = nullptr;
};

} // namespace polycalc
