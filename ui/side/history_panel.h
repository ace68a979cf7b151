#pragma once

#include "core/model/history_model.h"
#include "core/model/storage/store.h"

#include <QWidget>

class QLabel;
class QListView;
class QPushButton;

namespace polycalc {

class Workspace;

/// The list of earlier calculations.
class HistoryPanel : public QWidget {
    Q_OBJECT

public:
    explicit HistoryPanel(Workspace& workspace);

    /// Opens the worksheet dialog, with the selected entries ticked.
    void exportSelection();

private:
    /// Oldest first.
    std::vector<SavedCalculation> selectedCalculations() const;
    void showMenu(QPoint position);
    std::vector<storage::Store::Id> selectedIds() const;
    void restore(const QModelIndex& index);
    void remove(const std::vector<storage::Store::Id>& ids);
    void refresh();

    Workspace& m_workspace;
    HistoryModel m_history;
    QListView* m_list;
    QLabel* m_remark;
    QPushButton* m_delete;
    QPushButton* m_clear;
    QPushButton* m_undo;
};

} // namespace polycalc
