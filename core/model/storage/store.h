#pragma once

#include "core/model/storage/entries.h"
#include "core/model/storage/write_behind_database.h"

#include <set>

namespace polycalc::storage {

/// The history, the names and the settings, in an SQLite file that several windows may share.
/// What it is given can be read back at once, even while the file cannot be written.
class Store : public QObject {
    Q_OBJECT

public:
    using Id = qint64;

    struct Row {
        Id id;
        Preview preview;
    };

    /// With no path, nothing is kept.
    explicit Store(QString path = {}, QObject* parent = nullptr);

    static QString standardPath();
    /// Empty while all is well.
    const QString& errorText() const { return m_database.errorText(); }
    /// How many rows have been passed over as unreadable. They stay in the file.
    std::size_t unreadableCount() const { return m_unreadableEntries.size() + m_unreadableNames; }
    /// Whether the file has failed, and entries that had been in view may be missing.
    bool hasLostEntries() const { return m_database.hasLostEntries(); }

    /// Whether there are entries, names or fields that the file, tried once more, does not take.
    bool holdsUnsavedWork();
    bool isUnsaved(const QString& settingKey);
    /// All work so far is safe in a file of the user's.
    void markWorkAsSaved() { m_database.markWorkAsSaved(); }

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
    QStringList earlierTexts(const InputId& operand);
    /// With no ids, all.
    void remove(const std::vector<Id>& ids);
    void undoRemoval();

    std::vector<Definition> definitions();
    void define(const Definition& definition);
    void undefine(const std::string& name);

    QJsonValue setting(const QString& key);
    void setSetting(const QString& key, const QJsonValue& value);
    /// From the value that the file has by then, so that nothing is lost that another window has added.
    void updateSetting(const QString& key, const std::function<QJsonValue(const QJsonValue&)>& update);
    /// Like `setSetting`, but a long one is converted on another thread.
    void keepCalculation(const QString& key, const SavedCalculation& calculation);

Q_SIGNALS:
    void historyChanged();
    void namesChanged();
    /// The file is in use again, and may have other settings than were read meanwhile.
    void returnedToFile();
    void errorTextChanged();

private:
    using Work = WriteBehindDatabase::Work;

    Work unlessFileKeepsNoHistory(Work work) const;
    void applyToRemoved(void (*apply)(const StoredEntry&, const Connection&), bool isUsersWork);

    WriteBehindDatabase m_database;
    std::shared_ptr<const std::vector<StoredEntry>> m_removed = std::make_shared<std::vector<StoredEntry>>();
    std::set<Id> m_unreadableEntries;
    std::size_t m_unreadableNames = 0;
    bool m_keepsLongCalculation = false;
};

} // namespace polycalc::storage
