#include "core/model/storage/store.h"

#include "core/model/storage/record_json.h"
#include "core/model/translation.h"
#include "core/syntax/writer.h"

#include <QDir>
#include <QJsonDocument>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QStandardPaths>
#include <QUuid>

namespace polycalc::storage {
namespace {

constexpr int storeVersion = 1;
constexpr qsizetype longestRecalled = 5000;

class SqlFault : public std::runtime_error {
public:
    /// SQLite's primary result codes.
    enum Code : std::uint8_t { Corrupt = 11, NoDatabase = 26 };

    SqlFault(const QString& reason, int number) : std::runtime_error(reason.toStdString()), m_code(number % 256) {}
    explicit SqlFault(const QSqlError& error)
        : SqlFault(error.databaseText().isEmpty() ? error.driverText() : error.databaseText(),
                   error.nativeErrorCode().toInt()) {}

    bool isDamage() const { return m_code == Corrupt || m_code == NoDatabase; }
    QString reason() const { return QString::fromUtf8(what()); }

private:
    int m_code;
};

QString textOf(const QJsonValue& value) {
    const QByteArray wrapped = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return QString::fromUtf8(wrapped.mid(1, wrapped.size() - 2));
}

QJsonValue parsed(const QVariant& text) {
    return QJsonDocument::fromJson('[' + text.toString().toUtf8() + ']').array().at(0);
}

/// Spaces make no difference to a search.
QString searchable(QString text) {
    return text.remove(u' ').toLower();
}

Record recordIn(const QSqlQuery& row) {
    return {setupOf(parsed(row.value(0))), glimpseOf(parsed(row.value(1))),
            QDateTime::fromString(row.value(2).toString(), Qt::ISODate)};
}

} // namespace

Store::Store(QString path, QObject* parent)
    : QObject(parent), m_path(std::move(path)), m_connection(QUuid::createUuid().toString()) {
    QSqlDatabase::addDatabase(QStringLiteral("QSQLITE"), m_connection)
        .setConnectOptions(QStringLiteral("QSQLITE_BUSY_TIMEOUT=250"));
    try {
        if (!m_path.isEmpty()) {
            QDir().mkpath(QFileInfo(m_path).path());
        }
        connectTo(m_path);
    } catch (const SqlFault& fault) {
        standIn(fault.reason());
    }
    connect(&m_polling, &QTimer::timeout, this, &Store::poll);
    m_polling.start(1000);
}

Store::~Store() {
    const QSignalBlocker blocker(this);
    flush();
    QSqlDatabase::database(m_connection, false).close();
    QSqlDatabase::removeDatabase(m_connection);
}

QString Store::standardPath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + QStringLiteral("/history.sqlite");
}

QSqlQuery Store::run(const char* sql, const QVariantList& values) {
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    query.setForwardOnly(true);
    const bool isPrepared = query.prepare(QLatin1String(sql));
    for (const QVariant& value : values) {
        query.addBindValue(value);
    }
    if (!isPrepared || !query.exec()) {
        throw SqlFault(query.lastError());
    }
    return query;
}

/// Nothing is written before the file is known to be sound, ours and of this version.
void Store::connectTo(const QString& path) {
    QSqlDatabase database = QSqlDatabase::database(m_connection, false);
    database.close();
    database.setDatabaseName(path.isEmpty() ? QStringLiteral(":memory:") : path);
    if (!database.open()) {
        throw SqlFault(database.lastError());
    }
    const auto numberFrom = [this](const char* sql) {
        QSqlQuery query = run(sql);
        return query.next() ? query.value(0).toLongLong() : 0;
    };
    // One statement, so that both numbers are of the same moment while another window creates the tables.
    const qint64 version = numberFrom("SELECT CASE WHEN user_version = 0 AND EXISTS (SELECT 1 FROM sqlite_master) THEN "
                                      "-1 ELSE user_version END FROM pragma_user_version");
    if (version > storeVersion || version < 0) {
        throw SqlFault(version < 0 ? tr("it was not written by PolyCalc")
                                   : tr("it was written by a newer version of PolyCalc"),
                       0);
    }
    run("PRAGMA secure_delete = ON");
    if (version == 0) {
        run("PRAGMA journal_mode = WAL");
        run("BEGIN IMMEDIATE");
        run("CREATE TABLE IF NOT EXISTS entries (id INTEGER PRIMARY KEY AUTOINCREMENT, time TEXT, search TEXT, shown "
            "TEXT, p TEXT, q TEXT, calculation TEXT)");
        run("CREATE INDEX IF NOT EXISTS entries_by_time ON entries (time)");
        run("CREATE TABLE IF NOT EXISTS names (name TEXT PRIMARY KEY, head TEXT, body TEXT)");
        run("CREATE TABLE IF NOT EXISTS settings (key TEXT PRIMARY KEY, value TEXT)");
        run("PRAGMA user_version = 1");
        run("COMMIT");
    }
    // With a write-ahead log, this survives the death of the process, and spares the window a wait for the disk.
    run("PRAGMA synchronous = NORMAL");
    run("PRAGMA temp_store = MEMORY");
    run("CREATE TEMP TABLE removed AS SELECT * FROM entries WHERE 0");
    m_dataVersion = numberFrom("PRAGMA data_version");
}

void Store::standIn(const QString& reason) {
    m_polling.stop();
    setTrouble(
        tr("The history in %1 cannot be used: %2. The file is left as it is, and nothing new is kept after you quit.")
            .arg(m_path, reason));
    m_path.clear();
    try {
        connectTo({});
    } catch (const SqlFault&) {
        QSqlDatabase::database(m_connection, false).close(); // SQLite itself is missing, as the trouble says
    }
}

void Store::setTrouble(const QString& trouble) {
    if (std::exchange(m_trouble, trouble) != trouble) {
        Q_EMIT troubleChanged();
    }
}

void Store::select(const char* sql, const QVariantList& values, const std::function<void(const QSqlQuery&)>& take) {
    try {
        QSqlQuery query = run(sql, values);
        while (query.next()) {
            take(query);
        }
        if (query.lastError().isValid()) {
            throw SqlFault(query.lastError());
        }
    } catch (const SqlFault& fault) {
        if (!m_path.isEmpty()) {
            fault.isDamage() ? standIn(fault.reason())
                             : setTrouble(tr("The history could not be read: %1.").arg(fault.reason()));
        }
    } catch (const Failure&) {
        if (!m_path.isEmpty()) {
            standIn(tr("an entry is damaged"));
        }
    }
}

void Store::change(Change change) {
    m_waiting.push_back(std::move(change));
    flush();
}

void Store::flush() {
    if (m_waiting.empty()) {
        return;
    }
    try {
        run("BEGIN IMMEDIATE");
        std::ranges::for_each(m_waiting, [](const Change& each) { each(); });
        run("COMMIT");
        m_waiting.clear();
        if (!m_path.isEmpty() && !m_trouble.isEmpty()) {
            setTrouble({});
            Q_EMIT historyChanged(); // what had been waiting is in
        }
    } catch (const SqlFault& fault) {
        QSqlQuery(QSqlDatabase::database(m_connection, false)).exec(QStringLiteral("ROLLBACK"));
        if (m_path.isEmpty()) {
            m_waiting.clear();
        } else if (fault.isDamage()) {
            standIn(fault.reason());
            flush();
        } else {
            setTrouble(tr("The history in %1 cannot be written: %2. PolyCalc keeps trying while it is open.")
                           .arg(m_path, fault.reason()));
        }
    }
}

void Store::poll() {
    if (!m_waiting.empty()) {
        // Waiting for a lock every second would make the window stutter.
        select("PRAGMA busy_timeout = 0", {}, [](const QSqlQuery&) {});
        flush();
        select("PRAGMA busy_timeout = 250", {}, [](const QSqlQuery&) {});
    }
    qint64 version = m_dataVersion;
    select("PRAGMA data_version", {}, [&version](const QSqlQuery& row) { version = row.value(0).toLongLong(); });
    if (std::exchange(m_dataVersion, version) != version) {
        Q_EMIT historyChanged();
        Q_EMIT namesChanged();
    }
}

void Store::insert(const Record& record) {
    const auto recalled = [&record](const InputId& id) {
        const auto text = record.setup.texts.find(id);
        return text == record.setup.texts.end() || text->second.size() > longestRecalled ? QStringLiteral("")
                                                                                         : text->second;
    };
    QString search =
        toQString(record.setup.operation) + u'\n' + recalled(InputId::p()) + u'\n' + recalled(InputId::q());
    for (const std::vector<Expression>* list : {&record.glimpse.question, &record.glimpse.answer}) {
        for (const Expression& each : *list) {
            search += u'\n' + toQString(write(each));
        }
    }
    run("INSERT INTO entries (time, search, shown, p, q, calculation) SELECT ?, ?, ?, ?, ?, ? "
        "WHERE NOT EXISTS (SELECT 1 FROM entries WHERE time = ? AND calculation = ?)",
        {record.time.toUTC().toString(Qt::ISODate), searchable(search), textOf(jsonOf(record.glimpse)),
         recalled(InputId::p()), recalled(InputId::q()), textOf(jsonOf(record.setup)),
         record.time.toUTC().toString(Qt::ISODate), textOf(jsonOf(record.setup))});
}

void Store::add(const Record& record) {
    change([this, record] {
        if (!run("SELECT 1 FROM entries WHERE id = (SELECT max(id) FROM entries) AND calculation = ?",
                 {textOf(jsonOf(record.setup))})
                 .next()) {
            insert(record);
        }
    });
    Q_EMIT historyChanged();
}

void Store::merge(const std::vector<Record>& records) {
    change([this, records] { std::ranges::for_each(records, [this](const Record& each) { insert(each); }); });
    Q_EMIT historyChanged();
}

std::vector<Store::Row> Store::rowsBefore(Id id, const QString& search, int count) {
    std::vector<Row> rows;
    select("SELECT id, shown FROM entries WHERE id < ? AND instr(search, ?) > 0 ORDER BY id DESC LIMIT ?",
           {id, QStringLiteral("").append(searchable(search)), count}, [&rows](const QSqlQuery& row) {
               rows.push_back({row.value(0).toLongLong(), glimpseOf(parsed(row.value(1)))});
           });
    return rows;
}

std::optional<Record> Store::record(Id id) {
    std::optional<Record> found;
    select("SELECT calculation, shown, time FROM entries WHERE id = ?", {id},
           [&found](const QSqlQuery& row) { found = recordIn(row); });
    return found;
}

std::vector<Record> Store::allRecords() {
    std::vector<Record> records;
    select("SELECT calculation, shown, time FROM entries ORDER BY id", {},
           [&records](const QSqlQuery& row) { records.push_back(recordIn(row)); });
    return records;
}

QStringList Store::earlierTexts(InputId::Role role) {
    QStringList texts;
    select("SELECT p, q FROM entries ORDER BY id DESC LIMIT 1000", {},
           [&](const QSqlQuery& row) { texts.append(row.value(role == InputId::Role::P ? 0 : 1).toString()); });
    texts.removeAll(QString());
    texts.removeDuplicates();
    return texts;
}

void Store::remove(const std::vector<Id>& ids) {
    change([this, ids] {
        run("DELETE FROM removed");
        if (ids.empty()) {
            run("INSERT INTO removed SELECT * FROM entries");
        }
        for (const Id id : ids) {
            run("INSERT INTO removed SELECT * FROM entries WHERE id = ?", {id});
        }
        run("DELETE FROM entries WHERE id IN (SELECT id FROM removed)");
    });
    Q_EMIT historyChanged();
}

void Store::undoRemoval() {
    change([this] { run("INSERT OR IGNORE INTO entries SELECT * FROM removed"); });
    Q_EMIT historyChanged();
}

std::vector<Definition> Store::definitions() {
    std::vector<Definition> all;
    select("SELECT head, body FROM names ORDER BY name", {}, [&all](const QSqlQuery& row) {
        all.push_back({row.value(0).toString().toStdString(), row.value(1).toString().toStdString()});
    });
    return all;
}

void Store::define(const Definition& definition) {
    change([this, definition] {
        run("REPLACE INTO names VALUES (?, ?, ?)",
            {toQString(definition.name()), toQString(definition.head), toQString(definition.body)});
    });
}

void Store::undefine(const std::string& name) {
    change([this, name] { run("DELETE FROM names WHERE name = ?", {toQString(name)}); });
}

QJsonValue Store::setting(const QString& key) {
    QJsonValue value;
    select("SELECT value FROM settings WHERE key = ?", {key},
           [&value](const QSqlQuery& row) { value = parsed(row.value(0)); });
    return value;
}

void Store::setSetting(const QString& key, const QJsonValue& value) {
    change([this, key, value] { run("REPLACE INTO settings VALUES (?, ?)", {key, textOf(value)}); });
}

} // namespace polycalc::storage
