#pragma once

#include "core/model/storage/store.h"

#include <QAbstractListModel>

namespace polycalc {

/// The store's entries, newest first, fetched a page at a time as a view scrolls.
class HistoryModel : public QAbstractListModel {
    Q_OBJECT

public:
    explicit HistoryModel(storage::Store& store, QObject* parent = nullptr);

    const storage::Store::Row& row(const QModelIndex& index) const {
        return m_rows.at(static_cast<std::size_t>(index.row()));
    }

    Expression shownAnswer(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    /// The accessible text, in the spoken format.
    QVariant data(const QModelIndex& index, int role) const override;
    bool canFetchMore(const QModelIndex& parent) const override { return !parent.isValid() && m_hasMore; }
    void fetchMore(const QModelIndex& parent) override;

public Q_SLOTS:
    void setSearch(const QString& search);
    /// All of them, since any entry may be the problem at hand in other words.
    void setHidesAnswers(bool hides);

private:
    void reload(bool isForced);

    storage::Store& m_store;
    QString m_search;
    std::vector<storage::Store::Row> m_rows;
    bool m_hasMore = false;
    bool m_hidesAnswers = false;
};

/// Such as "Factor x⁴ − 16" or "(x + 1) ÷ (x − 2)": words in front, if there are any, and an expression.
std::pair<QString, Expression> questionOf(const Preview& preview);
Expression answerOf(const Preview& preview);
/// Without the decimals of exact roots, which would push the other roots out of a short row.
Expression briefAnswerOf(Preview preview);

} // namespace polycalc
