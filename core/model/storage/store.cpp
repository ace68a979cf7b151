#include "core/model/storage/store.h"

#include "core/model/storage/connection.h"
#include "core/model/storage/record_json.h"
#include "core/model/translation.h"
#include "core/syntax/writer.h"

#include <QDir>
#include <QJsonDocument>
#include <QScopeGuard>
#include <QStandardPaths>

namespace polycalc::storage {
namespace {

constexpr int storeVersion = 1;
constexpr qsizetype longestRecalled = 5000;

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

void insert(const Record& record, const Connection& connection) {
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
    const QString calculation = textOf(jsonOf(record.setup));
    connection.run("INSERT INTO entries (time, search, shown, p, q, calculation) SELECT ?, ?, ?, ?, ?, ? "
                   "WHERE NOT EXISTS (SELECT 1 FROM entries WHERE time = ? AND calculation = ?)",
                   {record.time.toUTC().toString(Qt::ISODate), searchable(search), textOf(jsonOf(record.glimpse)),
                    recalled(InputId::p()), recalled(InputId::q()), calculation,
                    record.time.toUTC().toString(Qt::ISODate), calculation});
}

bool isLong(const Setup& setup) {
    constexpr qsizetype shortText = 100'000;
    return std::ranges::any_of(setup.texts, [](const auto& entry) { return entry.second.size() > shortText; });
}

void putSetting(const QString& key, const QJsonValue& value, const Connection& connection) {
    connection.run("REPLACE INTO settings VALUES (?, ?)", {key, textOf(value)});
}

} // namespace

Store::Store(QString path, QObject* parent)
    : QObject(parent), m_path(std::move(path)), m_connection(std::make_unique<Connection>()) {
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
    finishBackground();
    flush(false);
}

QString Store::standardPath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + QStringLiteral("/history.sqlite");
}

/// Nothing is written before the file is known to be sound, ours and of this version.
void Store::connectTo(const QString& path) {
    m_connection->open(path);
    const auto run = [this](const char* sql) { return m_connection->run(sql); };
    const auto numberFrom = [&run](const char* sql) {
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
        m_connection->close(); // SQLite itself is missing, as the trouble says
    }
}

void Store::setTrouble(const QString& trouble) {
    if (std::exchange(m_trouble, trouble) != trouble) {
        Q_EMIT troubleChanged();
    }
}

void Store::select(const char* sql, const QVariantList& values, const std::function<void(const QSqlQuery&)>& take) {
    try {
        m_connection->select(sql, values, take);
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

void Store::flush(bool mayUseThread) {
    while (!m_waiting.empty() && !m_background.valid()) {
        if (mayUseThread && m_waiting.front().isHeavy && !m_path.isEmpty()) {
            writeInBackground();
            return;
        }
        try {
            m_connection->transact([this] { m_waiting.front().apply(*m_connection); });
            m_waiting.pop_front();
        } catch (const SqlFault& fault) {
            takeFault(fault);
            if (!m_path.isEmpty()) {
                return;
            }
        }
    }
    if (m_waiting.empty() && !m_path.isEmpty() && !m_trouble.isEmpty()) {
        setTrouble({});
        Q_EMIT historyChanged(); // what had been waiting is in
    }
}

void Store::writeInBackground() {
    m_background = std::async(std::launch::async, [this, path = m_path, change = m_waiting.front()] {
        const QScopeGuard report([this] {
            QMetaObject::invokeMethod(
                this,
                [this] {
                    if (finishBackground()) {
                        flush();
                    }
                },
                Qt::QueuedConnection);
        });
        Connection own;
        own.open(path);
        own.transact([&] { change.apply(own); });
    });
}

bool Store::finishBackground() {
    try {
        if (m_background.valid()) {
            m_background.get();
            m_waiting.pop_front();
            Q_EMIT historyChanged();
        }
        return true;
    } catch (const SqlFault& fault) {
        takeFault(fault);
        return m_path.isEmpty();
    }
}

void Store::takeFault(const SqlFault& fault) {
    if (m_path.isEmpty()) {
        m_waiting.clear();
    } else if (fault.isDamage()) {
        standIn(fault.reason());
    } else {
        setTrouble(tr("The history in %1 cannot be written: %2. PolyCalc keeps trying while it is open.")
                       .arg(m_path, fault.reason()));
    }
}

void Store::poll() {
    if (!m_waiting.empty() && !m_background.valid()) {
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

void Store::add(const Record& record) {
    const auto unlessRepeated = [record](const Connection& connection) {
        if (!connection
                 .run("SELECT 1 FROM entries WHERE id = (SELECT max(id) FROM entries) AND calculation = ?",
                      {textOf(jsonOf(record.setup))})
                 .next()) {
            insert(record, connection);
        }
    };
    change({unlessRepeated, isLong(record.setup)});
    Q_EMIT historyChanged();
}

void Store::merge(std::vector<Record> records) {
    constexpr std::size_t fewRecords = 300;
    const bool isHeavy = records.size() > fewRecords || std::ranges::any_of(records, isLong, &Record::setup);
    const auto insertAll =
        [shared = std::make_shared<const std::vector<Record>>(std::move(records))](const Connection& connection) {
            std::ranges::for_each(*shared, [&connection](const Record& each) { insert(each, connection); });
        };
    change({insertAll, isHeavy});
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

std::function<std::vector<Record>()> Store::recordReader() {
    static constexpr const char* all = "SELECT calculation, shown, time FROM entries ORDER BY id";
    finishBackground();
    flush(false);
    if (m_path.isEmpty()) { // no other connection can reach a database in memory
        std::vector<Record> records;
        select(all, {}, [&records](const QSqlQuery& row) { records.push_back(recordIn(row)); });
        return [records = std::move(records)] { return records; };
    }
    return [path = m_path] {
        std::vector<Record> records;
        try {
            Connection own;
            own.open(path);
            own.select(all, {}, [&records](const QSqlQuery& row) { records.push_back(recordIn(row)); });
        } catch (const SqlFault& fault) {
            failOnFile(fault.reason());
        }
        return records;
    };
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
    change({[ids](const Connection& connection) {
        connection.run("DELETE FROM removed");
        if (ids.empty()) {
            connection.run("INSERT INTO removed SELECT * FROM entries");
        }
        for (const Id id : ids) {
            connection.run("INSERT INTO removed SELECT * FROM entries WHERE id = ?", {id});
        }
        connection.run("DELETE FROM entries WHERE id IN (SELECT id FROM removed)");
    }});
    Q_EMIT historyChanged();
}

void Store::undoRemoval() {
    change(
        {[](const Connection& connection) { connection.run("INSERT OR IGNORE INTO entries SELECT * FROM removed"); }});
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
    change({[definition](const Connection& connection) {
        connection.run("REPLACE INTO names VALUES (?, ?, ?)",
                       {toQString(definition.name()), toQString(definition.head), toQString(definition.body)});
    }});
}

void Store::undefine(const std::string& name) {
    change({[name](const Connection& connection) {
        connection.run("DELETE FROM names WHERE name = ?", {toQString(name)});
    }});
}

QJsonValue Store::setting(const QString& key) {
    QJsonValue value;
    select("SELECT value FROM settings WHERE key = ?", {key},
           [&value](const QSqlQuery& row) { value = parsed(row.value(0)); });
    return value;
}

void Store::setSetting(const QString& key, const QJsonValue& value) {
    change({[key, value](const Connection& connection) { putSetting(key, value, connection); }});
}

void Store::keepSetup(const QString& key, const Setup& setup) {
    // Overwriting a long one takes as long as writing it.
    const bool isHeavy = std::exchange(m_keepsLongSetup, isLong(setup)) || m_keepsLongSetup;
    change({[key, setup](const Connection& connection) { putSetting(key, jsonOf(setup), connection); }, isHeavy});
}

} // namespace polycalc::storage
