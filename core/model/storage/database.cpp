#include "core/model/storage/database.h"

#include <QCoreApplication>
#include <QDir>
#include <QScopeGuard>
#include <QUrl>

namespace polycalc::storage {
namespace {

constexpr int storeVersion = 2;

class Database {
    Q_DECLARE_TR_FUNCTIONS(polycalc::storage::Database)
};

/// SQLite gives the files that it puts beside a database the permissions of that, and never changes them again.
void requireWritable(const QString& path) {
    if (const QFileInfo file(path); file.exists() && !file.isWritable()) {
        throw SqlFault(Database::tr("it is read-only"), SqlFault::ReadOnly);
    }
    for (const QStringView ending : {u"-wal", u"-shm"}) {
        if (const QFileInfo beside(path + ending.toString()); beside.exists() && !beside.isWritable()) {
            QFile::setPermissions(beside.filePath(), QFile::permissions(path));
        }
    }
}

void markVersion(const Connection& connection) {
    connection.run(("PRAGMA user_version = " + std::to_string(storeVersion)).c_str());
}

bool succeeds(const Connection& connection, const char* sql, const QVariantList& values = {}) {
    try {
        connection.run(sql, values);
        return true;
    } catch (const SqlFault&) {
        return false;
    }
}

/// Halves a range that cannot be read, so that a damaged page costs only the entries on it.
bool copyEntries(const Connection& memory, qint64 first, qint64 last, int& faultsLeft) {
    if (succeeds(memory, "INSERT INTO entries SELECT * FROM file.entries WHERE id BETWEEN ? AND ?", {first, last})) {
        return true;
    }
    if (--faultsLeft > 0 && first < last) {
        const qint64 middle = first + (last - first) / 2;
        copyEntries(memory, first, middle, faultsLeft);
        copyEntries(memory, middle + 1, last, faultsLeft);
    }
    return false;
}

} // namespace

std::unique_ptr<Connection> openFile(const QString& path) {
    QDir().mkpath(QFileInfo(path).path());
    requireWritable(path);
    auto connection = std::make_unique<Connection>();
    connection->open(path);
    // One statement, so that both numbers are of the same moment while another window creates the tables.
    const qint64 version = connection->number("SELECT CASE WHEN user_version = 0 AND EXISTS (SELECT 1 FROM "
                                              "sqlite_master) THEN -1 ELSE user_version END FROM pragma_user_version");
    if (version > storeVersion || version < 0) {
        throw SqlFault(version < 0 ? Database::tr("it was not written by PolyCalc")
                                   : Database::tr("it was written by a newer version of PolyCalc"),
                       SqlFault::Error);
    }
    if (version == 0) {
        connection->run("PRAGMA journal_mode = WAL");
        createTables(*connection);
    } else if (version < storeVersion) {
        markVersion(*connection); // each row of version 1 is one of version 2, and means the same
    }
    // With a write-ahead log, this survives the death of the process, and spares the window a wait for the disk.
    connection->run("PRAGMA synchronous = NORMAL");
    connection->run("PRAGMA temp_store = MEMORY");
    return connection;
}

void createTables(const Connection& connection) {
    connection.transact([&connection] {
        connection.run("CREATE TABLE IF NOT EXISTS entries (id INTEGER PRIMARY KEY AUTOINCREMENT, time TEXT, search "
                       "TEXT, shown TEXT, p TEXT, q TEXT, calculation TEXT)");
        connection.run("CREATE INDEX IF NOT EXISTS entries_by_time ON entries (time)");
        connection.run("CREATE TABLE IF NOT EXISTS names (name TEXT PRIMARY KEY, head TEXT, body TEXT)");
        connection.run("CREATE TABLE IF NOT EXISTS settings (key TEXT PRIMARY KEY, value TEXT)");
        markVersion(connection);
    });
}

bool copyFromFile(const QString& path, const Connection& memory) {
    // With no log beside it, nobody is writing to it. Only as `immutable` is it then read without making one.
    const bool isInUse =
        QFile::exists(path + QStringLiteral("-wal")) || QFile::exists(path + QStringLiteral("-journal"));
    const QString address = QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()).toString(QUrl::FullyEncoded) +
                            (isInUse ? QStringLiteral("?mode=ro") : QStringLiteral("?mode=ro&immutable=1"));
    memory.run("ATTACH ? AS file", {address});
    const QScopeGuard detach([&memory] { succeeds(memory, "DETACH file"); });
    if (const qint64 version = memory.number("PRAGMA file.user_version"); version < 1 || version > storeVersion) {
        return false;
    }
    const bool hasNames = succeeds(memory, "INSERT INTO names SELECT * FROM file.names");
    const bool hasSettings = succeeds(memory, "INSERT INTO settings SELECT * FROM file.settings");
    int faultsLeft = 2000;
    const qint64 last = memory.number("SELECT seq FROM file.sqlite_sequence WHERE name = 'entries'");
    return copyEntries(memory, 0, last, faultsLeft) && hasNames && hasSettings;
}

} // namespace polycalc::storage
