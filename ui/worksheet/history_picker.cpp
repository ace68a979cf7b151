#include "ui/worksheet/history_picker.h"

#include "ui/controls.h"
#include "ui/side/typeset_delegate.h"

#include <ranges>

namespace polycalc {

HistoryPicker::HistoryPicker(storage::Store& store, const std::vector<storage::Store::Id>& ticked)
    : m_store(store), m_history(store) {
    setAccessibleName(tr("Problems from the history"));
    m_history.setHidesAnswers(true);
    setModel(&m_history);
    setSelectionMode(QAbstractItemView::MultiSelection);
    setUpTypesetList(*this, 1, [this](const QModelIndex& index) {
        const auto [words, question] = questionOf(m_history.row(index).preview);
        const QString box = m_ticked.contains(m_history.row(index).id) ? QStringLiteral("☑  ") : QStringLiteral("☐  ");
        return std::vector<TypesetLine>{{box + words, question, true}};
    });
    controls::setRole(*this, controls::Role::Card);
    setMinimumHeight(7 * fontMetrics().height());
    std::ranges::for_each(ticked, [this](storage::Store::Id id) { tick(id); });
    selectTicked();
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &HistoryPicker::follow);
    connect(&m_history, &QAbstractItemModel::modelReset, this, &HistoryPicker::selectTicked);
    connect(&m_history, &QAbstractItemModel::rowsInserted, this, &HistoryPicker::selectTicked);
}

std::vector<SavedCalculation> HistoryPicker::calculations() const {
    const auto values = m_ticked | std::views::values;
    return {values.begin(), values.end()};
}

void HistoryPicker::tick(storage::Store::Id id) {
    if (const auto record = m_ticked.contains(id) ? std::nullopt : m_store.record(id)) {
        m_ticked.emplace(id, record->calculation);
    }
}

void HistoryPicker::follow(const QItemSelection& added, const QItemSelection& removed) {
    for (const QModelIndex& index : removed.indexes()) {
        m_ticked.erase(m_history.row(index).id);
    }
    for (const QModelIndex& index : added.indexes()) {
        tick(m_history.row(index).id);
    }
    Q_EMIT changed();
}

void HistoryPicker::selectTicked() {
    QItemSelection selection;
    for (int row = 0; row < m_history.rowCount(); ++row) {
        if (const QModelIndex index = m_history.index(row); m_ticked.contains(m_history.row(index).id)) {
            selection.select(index, index);
        }
    }
    selectionModel()->select(selection, QItemSelectionModel::Select);
}

} // namespace polycalc
