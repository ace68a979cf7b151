#pragma once

#include "core/model/calculation_record.h"

#include <QJsonValue>
#include <QObject>
#include <QTimer>
#include <deque>
#include <functional>
#include <future>

class QSqlQuery;

namespace polycalc::storage {

class Connection;
class SqlFault;

/// The history, the names and the settings, in an SQLite file that several windows may share.
/// A file that cannot be used is left as it is, and a database in memory stands in for it.
class Store : public QObject {
    Q_OBJECT

public:
    using Id = qint64;

    struct Row {
        Id id;
        Glimpse glimpse;
    };

    /// With no path, nothing is kept.
    explicit Store(QString path = {}, QObject* parent = nullptr);
    ~Store() override;

    static QString standardPath();
    /// Empty while all is well.
    const QString& trouble() const { return m_trouble; }

    /// Unless it only repeats the newest.
    void add(const Record& record);
    /// Those that it has already are skipped.
    void merge(std::vector<Record> records);
    /// Newest first.
    std::vector<Row> rowsBefore(Id id, const QString& search, int count);
    std::optional<Record> record(Id id);
    /// A function that gives all records, oldest first, or throws a Failure. Any thread may call it.
    std::function<std::vector<Record>()> recordReader();
    /// What was typed into P or Q, newest first and each once.
    QStringList earlierTexts(InputId::Role role);
    /// With no ids, all.
    void remove(const std::vector<Id>& ids);
    void undoRemoval();

    std::vector<Definition> definitions();
    void define(const Definition& definition);
    void undefine(const std::string& name);

    QJsonValue setting(const QString& key);
    void setSetting(const QString& key, const QJsonValue& value);
    /// Likewise, but a long one is converted on another thread.
    void keepSetup(const QString& key, const Setup& setup);

Q_SIGNALS:
    void historyChanged();
    void namesChanged();
    void troubleChanged();

private:
    struct Change {
        std::function<void(const Connection&)> apply;
        /// A heavy one goes through another thread and connection, as if another window made it.
        bool isHeavy = false;
    };

    void connectTo(const QString& path);
    void standIn(const QString& reason);
    void setTrouble(const QString& trouble);
    /// Calls `take` for each row. A fault becomes the trouble.
    void select(const char* sql, const QVariantList& values, const std::function<void(const QSqlQuery&)>& take);
    /// A change that fails waits, and is tried again.
    void change(Change change);
    void flush(bool mayUseThread = true);
    void writeInBackground();
    /// Waits for the other thread, if need be. False if its change failed.
    bool finishBackground();
    void takeFault(const SqlFault& fault);
    void poll();

    QString m_path;
    std::unique_ptr<Connection> m_connection;
    QString m_trouble;
    std::deque<Change> m_waiting;
    std::future<void> m_background; ///< writes the first of those
    bool m_keepsLongSetup = false;
    qint64 m_dataVersion = 0;
    QTimer m_polling;
};

} // namespace polycalc::storage
