#pragma once

#include "core/model/history_model.h"

#include <QListView>

namespace polycalc {

/// The questions of the history. A click or the space bar ticks one.
class HistoryPicker : public QListView {
    Q_OBJECT

public:
    HistoryPicker(storage::Store& store, const std::vector<storage::Store::Id>& ticked);

    /// Oldest first.
    std::vector<SavedCalculation> calculations() const;

Q_SIGNALS:
    void changed();

private:
    void tick(storage::Store::Id id);
    void follow(const QItemSelection& added, const QItemSelection& removed);
    void selectTicked();

    storage::Store& m_store;
    HistoryModel m_history;
    /// It also has those that the list has not fetched yet, and outlasts a change of the history.
    std::map<storage::Store::Id, SavedCalculation> m_ticked;
};

} // namespace polycalc
