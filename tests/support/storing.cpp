#include "tests/support/storing.h"

#include "core/model/history_model.h"
#include "tests/support/modelling.h"

#include <QSqlDatabase>
#include <QSqlQuery>

namespace polycalc::tests {

std::string Session::commit(const char* p) {
    model.setText(InputId::p(), QString::fromUtf8(p));
    model.commit();
    return settled(model);
}

Record recordFor(int number) {
    const Expression value = numberExpression(std::to_string(number));
    return {{.texts = {{InputId::p(), QString::number(number)}}},
            {"normalize", {value}, {value}},
            QDateTime::fromSecsSinceEpoch(number)};
}

std::string answersIn(storage::Store& store, const QString& search) {
    std::string answers;
    for (const storage::Store::Row& row : store.rowsBefore(1'000'000, search, 10)) {
        answers += write(answerOf(row.preview)) + ';';
    }
    return answers;
}

std::vector<Record> recordsUpTo(int count) {
    std::vector<Record> records;
    for (int number = 1; number <= count; ++number) {
        records.push_back(recordFor(number));
    }
    return records;
}

Outsider::Outsider(const QString& path) {
    QSqlDatabase database = QSqlDatabase::addDatabase(QStringLiteral("QSQLITE"), m_name);
    database.setDatabaseName(path);
    database.open();
}

Outsider::~Outsider() {
    QSqlDatabase::removeDatabase(m_name);
}

bool Outsider::run(const char* sql) const {
    return QSqlQuery(QSqlDatabase::database(m_name)).exec(QString::fromUtf8(sql));
}

int Outsider::number(const char* sql) const {
    QSqlQuery query(QString::fromUtf8(sql), QSqlDatabase::database(m_name));
    return query.next() ? query.value(0).toInt() : -1;
}

} // namespace polycalc::tests
