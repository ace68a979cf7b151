#pragma once

#include <QSqlError>
#include <QSqlQuery>
#include <stdexcept>

namespace polycalc::storage {

class SqlFault : public std::runtime_error {
public:
    /// SQLite's primary result codes.
    enum Code : std::uint8_t { Error = 1, ReadOnly = 8, Corrupt = 11, CannotOpen = 14, NoDatabase = 26 };

    SqlFault(const QString& reason, int number) : std::runtime_error(reason.toStdString()), m_code(number % 256) {}
    explicit SqlFault(const QSqlError& error)
        : SqlFault(error.databaseText().isEmpty() ? error.driverText() : error.databaseText(),
                   error.nativeErrorCode().toInt()) {}

    /// The fault lies in the file's contents. Any other, such as a lock or a full disk, may pass.
    bool isLasting() const { return m_code == Error || m_code == Corrupt || m_code == NoDatabase; }
    QString reason() const { return QString::fromUtf8(what()); }

private:
    int m_code;
};

/// A connection to SQLite, for the thread that made it. Its functions throw SqlFault.
class Connection {
public:
    Connection();
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;
    ~Connection();

    /// With no path, a database in memory.
    void open(const QString& path);
    QSqlQuery run(const char* sql, const QVariantList& values = {}) const;
    /// Calls `take` for each row.
    void select(const char* sql, const QVariantList& values, const std::function<void(const QSqlQuery&)>& take) const;
    /// The number that the query gives first; 0 if it gives none.
    qint64 number(const char* sql, const QVariantList& values = {}) const;
    /// All of the work, or none.
    void transact(const std::function<void()>& work) const;

private:
    QString m_name;
};

} // namespace polycalc::storage
