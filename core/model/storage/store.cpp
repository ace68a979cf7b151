#include "core/model/storage/store.h"

#include "core/model/settings.h"
#include "core/model/storage/database.h"
#include "core/model/storage/record_json.h"
#include "core/model/translation.h"

#include <QStandardPaths>
#include <algorithm>

namespace polycalc::storage {
namespace {

using Change = WriteBehindDatabase::Change;

constexpr std::size_t fewEntries = 300;
constexpr qsizetype shortText = 100'000;

bool isLong(const SavedCalculation& calculation) {
    return std::ranges::any_of(calculation.texts, [](const auto& entry) { return entry.second.size() > shortText; });
}

QJsonValue settingIn(const Connection& connection, const QString& key) {
    QJsonValue value;
    connection.select("SELECT value FROM settings WHERE key = ?", {key},
                      [&value](const QSqlQuery& row) { value = jsonIn(row.value(0)); });
    return value;
}

void putSetting(const QString& key, const QJsonValue& value, const Connection& connection) {
    connection.run("REPLACE INTO settings VALUES (?, ?)", {key, columnOf(value)});
}

} // namespace

Store::Store(QString path, QObject* parent) : QObject(parent), m_database(std::move(path)) {
    connect(&m_database, &WriteBehindDatabase::changedElsewhere, this, &Store::historyChanged);
    connect(&m_database, &WriteBehindDatabase::changedElsewhere, this, &Store::namesChanged);
    connect(&m_database, &WriteBehindDatabase::returnedToFile, this, &Store::returnedToFile);
    connect(&m_database, &WriteBehindDatabase::errorTextChanged, this, &Store::errorTextChanged);
}

QString Store::standardPath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + QStringLiteral("/history.sqlite");
}

bool Store::holdsUnsavedWork() {
    return std::ranges::any_of(m_database.unwritten(), &Change::isUsersWork);
}

bool Store::isUnsaved(const QString& settingKey) {
    return std::ranges::count(m_database.unwritten(), settingKey, &Change::key) > 0;
}

/// The window keeps a history by default, but the settings in a file that it could not read may say otherwise.
Store::Work Store::unlessFileKeepsNoHistory(Work work) const {
    return [work = std::move(work), isKnown = m_database.hasReadFile()](const Connection& connection) {
        if (isKnown ||
            settings::keepsHistory.decoded(settingIn(connection, QLatin1String(settings::keepsHistory.key)))) {
            work(connection);
        }
    };
}

void Store::add(const Record& record) {
    const auto unlessRepeated = [record](const Connection& connection) {
        if (const StoredEntry entry = storedFormOf(record); !repeatsNewest(entry, connection)) {
            insertUnlessPresent(entry, connection);
        }
    };
    m_database.change({.apply = unlessFileKeepsNoHistory(unlessRepeated),
                       .isHeavy = isLong(record.calculation),
                       .isUsersWork = true});
    Q_EMIT historyChanged();
}

void Store::merge(std::vector<Record> records) {
    const bool isHeavy = records.size() > fewEntries || std::ranges::any_of(records, isLong, &Record::calculation);
    const auto insertAll =
        [shared = std::make_shared<const std::vector<Record>>(std::move(records))](const Connection& connection) {
            for (const Record& record : *shared) {
                insertUnlessPresent(storedFormOf(record), connection);
            }
        };
    m_database.change({.apply = insertAll, .isHeavy = isHeavy});
    Q_EMIT historyChanged();
}

std::vector<Store::Row> Store::rowsBefore(Id id, const QString& search, int count) {
    std::vector<Row> rows;
    const auto take = [&](const QSqlQuery& row) {
        id = row.value(0).toLongLong();
        try {
            if (!m_unreadableEntries.contains(id)) {
                rows.push_back({id, previewOf(jsonIn(row.value(1)))});
            }
        } catch (const Failure&) {
            m_unreadableEntries.insert(id);
        }
    };
    for (Id previous = -1; std::ssize(rows) < count && std::exchange(previous, id) != id;) {
        m_database.read([&](const Connection& connection) {
            connection.select(
                "SELECT id, shown FROM entries WHERE id < ? AND instr(ifnull(search, ''), ?) > 0 ORDER BY id DESC "
                "LIMIT ?",
                {id, QStringLiteral("").append(searchable(search)), static_cast<qint64>(count - std::ssize(rows))},
                take);
        });
    }
    return rows;
}

std::optional<Record> Store::record(Id id) {
    std::vector<StoredEntry> found;
    m_database.read([&](const Connection& connection) { found = storedEntries(connection, id); });
    std::optional<Record> record = found.empty() ? std::nullopt : recordIn(found.front());
    if (!found.empty() && !record) {
        m_unreadableEntries.insert(id);
        QMetaObject::invokeMethod(this, &Store::historyChanged, Qt::QueuedConnection);
    }
    return record;
}

std::function<std::vector<Record>()> Store::recordReader() {
    if (const std::optional<QString> path = m_database.pathForOtherThreads()) {
        return [path = *path] {
            try {
                return allRecords(*openFile(path));
            } catch (const SqlFault& fault) {
                failOnFile(fault.reason());
            }
        };
    }
    std::optional<std::vector<Record>> records;
    m_database.read([&records](const Connection& connection) { records = allRecords(connection); });
    return [records = std::move(records), errorText = errorText()] {
        if (!records) {
            failOnFile(errorText); // SQLite itself is missing
        }
        return *records;
    };
}

QStringList Store::earlierTexts(const InputId& operand) {
    QStringList texts;
    m_database.read([&](const Connection& connection) {
        connection.select("SELECT p, q FROM entries ORDER BY id DESC LIMIT 1000", {}, [&](const QSqlQuery& row) {
            texts.append(row.value(operand == InputId::p() ? 0 : 1).toString());
        });
    });
    texts.removeAll(QString());
    texts.removeDuplicates();
    return texts;
}

void Store::remove(const std::vector<Id>& ids) {
    std::vector<StoredEntry> removed;
    m_database.read([&](const Connection& connection) {
        removed = ids.empty() ? storedEntries(connection) : std::vector<StoredEntry>();
        for (const Id id : ids) {
            std::ranges::move(storedEntries(connection, id), std::back_inserter(removed));
        }
    });
    if (ids.empty()) {
        m_unreadableEntries.clear();
    }
    m_removed = std::make_shared<const std::vector<StoredEntry>>(std::move(removed));
    applyToRemoved(erase, false);
}

void Store::undoRemoval() {
    applyToRemoved(insertUnlessPresent, true);
}

void Store::applyToRemoved(void (*apply)(const StoredEntry&, const Connection&), bool isUsersWork) {
    const auto applyToAll = [apply, entries = m_removed](const Connection& connection) {
        std::ranges::for_each(*entries, [&](const StoredEntry& entry) { apply(entry, connection); });
    };
    m_database.change({.apply = applyToAll, .isHeavy = m_removed->size() > fewEntries, .isUsersWork = isUsersWork});
    Q_EMIT historyChanged();
}

std::vector<Definition> Store::definitions() {
    std::vector<Definition> all;
    m_database.read([&all](const Connection& connection) {
        all.clear();
        connection.select("SELECT head, body FROM names ORDER BY name", {}, [&all](const QSqlQuery& row) {
            all.push_back({row.value(0).toString().toStdString(), row.value(1).toString().toStdString()});
        });
    });
    m_unreadableNames = std::erase_if(all, [](const Definition& each) {
        try {
            return each.name().empty();
        } catch (const Failure&) {
            return true;
        }
    });
    return all;
}

void Store::define(const Definition& definition) {
    const auto replace = [definition](const Connection& connection) {
        connection.run("REPLACE INTO names VALUES (?, ?, ?)",
                       {toQString(definition.name()), toQString(definition.head), toQString(definition.body)});
    };
    m_database.change({.apply = replace, .isUsersWork = true});
}

void Store::undefine(const std::string& name) {
    m_database.change({[name](const Connection& connection) {
        connection.run("DELETE FROM names WHERE name = ?", {toQString(name)});
    }});
}

QJsonValue Store::setting(const QString& key) {
    QJsonValue value;
    m_database.read([&](const Connection& connection) { value = settingIn(connection, key); });
    return value;
}

void Store::setSetting(const QString& key, const QJsonValue& value) {
    m_database.change(
        {.apply = [key, value](const Connection& connection) { putSetting(key, value, connection); }, .key = key});
}

void Store::updateSetting(const QString& key, const std::function<QJsonValue(const QJsonValue&)>& update) {
    m_database.change({unlessFileKeepsNoHistory([key, update](const Connection& connection) {
        putSetting(key, update(settingIn(connection, key)), connection);
    })});
}

void Store::keepCalculation(const QString& key, const SavedCalculation& calculation) {
    // Overwriting a long one takes as long as writing it.
    const bool isHeavy = std::exchange(m_keepsLongCalculation, isLong(calculation)) || m_keepsLongCalculation;
    m_database.change({.apply = unlessFileKeepsNoHistory([key, calculation](const Connection& connection) {
                           putSetting(key, jsonOf(calculation), connection);
                       }),
                       .isHeavy = isHeavy,
                       .isUsersWork = !calculation.texts.empty(),
                       .key = key});
}

} // namespace polycalc::storage
