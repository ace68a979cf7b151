#include "core/model/storage/connection.h"

#include <QUuid>

namespace polycalc::storage {

Connection::Connection() : m_name(QUuid::createUuid().toString()) {
    QSqlDatabase::addDatabase(QStringLiteral("QSQLITE"), m_name)
        .setConnectOptions(QStringLiteral("QSQLITE_BUSY_TIMEOUT=250;QSQLITE_OPEN_URI"));
}

Connection::~Connection() {
    QSqlDatabase::database(m_name, false).close();
    QSqlDatabase::removeDatabase(m_name);
}

void Connection::open(const QString& path) {
    QSqlDatabase database = QSqlDatabase::database(m_name, false);
    database.setDatabaseName(path.isEmpty() ? QStringLiteral(":memory:") : path);
    if (!database.open()) {
        throw SqlFault(database.lastError());
    }
    run("PRAGMA secure_delete = ON");
}

QSqlQuery Connection::run(const char* sql, const QVariantList& values) const {
    QSqlQuery query(QSqlDatabase::database(m_name, false));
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

void Connection::select(const char* sql, const QVariantList& values,
                        const std::function<void(const QSqlQuery&)>& take) const {
    QSqlQuery query = run(sql, values);
    while (query.next()) {
        take(query);
    }
    if (query.lastError().isValid()) {
        throw SqlFault(query.lastError());
    }
}

qint64 Connection::number(const char* sql, const QVariantList& values) const {
    QSqlQuery query = run(sql, values);
    return query.next() ? query.value(0).toLongLong() : 0;
}

void Connection::transact(const std::function<void()>& work) const {
    try {
        run("BEGIN IMMEDIATE");
        work();
        run("COMMIT");
    } catch (const SqlFault&) {
        QSqlQuery(QSqlDatabase::database(m_name, false)).exec(QStringLiteral("ROLLBACK"));
        throw;
    }
}

} // namespace polycalc::storage
