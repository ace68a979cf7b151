#include "core/model/storage/entries.h"

#include "core/model/storage/connection.h"
#include "core/model/storage/record_json.h"
#include "core/model/translation.h"

#include <QJsonDocument>

namespace polycalc::storage {
namespace {

enum Column : std::uint8_t { IdColumn, TimeColumn, SearchColumn, ShownColumn, PColumn, QColumn, CalculationColumn };

StoredEntry entryIn(const QSqlQuery& row) {
    StoredEntry entry;
    for (int column = IdColumn; column <= CalculationColumn; ++column) {
        entry.append(row.value(column));
    }
    return entry;
}

QVariantList contentsOf(const StoredEntry& entry) {
    return {entry[TimeColumn], entry[ShownColumn], entry[CalculationColumn]};
}

} // namespace

StoredEntry storedFormOf(const Record& record) {
    constexpr qsizetype longestRecalled = 5000;
    const auto recalled = [&record](const InputId& id) {
        const auto text = record.calculation.texts.find(id);
        return text == record.calculation.texts.end() || text->second.size() > longestRecalled ? QStringLiteral("")
                                                                                               : text->second;
    };
    QString search =
        toQString(record.calculation.operation) + u'\n' + recalled(InputId::p()) + u'\n' + recalled(InputId::q());
    for (const std::vector<Expression>* list : {&record.preview.question, &record.preview.answer}) {
        for (const Expression& each : *list) {
            search += u'\n' + toQString(write(each));
        }
    }
    return {QVariant(),
            record.time.toUTC().toString(Qt::ISODate),
            searchable(search),
            columnOf(jsonOf(record.preview)),
            recalled(InputId::p()),
            recalled(InputId::q()),
            columnOf(jsonOf(record.calculation))};
}

std::optional<Record> recordIn(const StoredEntry& entry) {
    return readableRecordOf(QJsonObject{{QStringLiteral("time"), entry[TimeColumn].toString()},
                                        {QStringLiteral("calculation"), jsonIn(entry[CalculationColumn])},
                                        {QStringLiteral("shown"), jsonIn(entry[ShownColumn])}});
}

std::vector<StoredEntry> storedEntries(const Connection& connection, std::optional<qint64> id) {
    std::vector<StoredEntry> entries;
    connection.select("SELECT * FROM entries WHERE id BETWEEN ? AND ? ORDER BY id",
                      {id.value_or(0), id.value_or(std::numeric_limits<qint64>::max())},
                      [&entries](const QSqlQuery& row) { entries.push_back(entryIn(row)); });
    return entries;
}

std::vector<Record> allRecords(const Connection& connection) {
    std::vector<Record> records;
    connection.select("SELECT * FROM entries ORDER BY id", {}, [&records](const QSqlQuery& row) {
        if (std::optional<Record> record = recordIn(entryIn(row))) {
            records.push_back(*std::move(record));
        }
    });
    return records;
}

void insertUnlessPresent(const StoredEntry& entry, const Connection& connection) {
    connection.run("INSERT INTO entries SELECT nullif(?, (SELECT id FROM entries WHERE id = ?)), ?, ?, ?, ?, ?, ? "
                   "WHERE NOT EXISTS (SELECT 1 FROM entries WHERE time IS ? AND shown IS ? AND calculation IS ?)",
                   QVariantList{entry[IdColumn]} + entry + contentsOf(entry));
}

void erase(const StoredEntry& entry, const Connection& connection) {
    connection.run("DELETE FROM entries WHERE time IS ? AND shown IS ? AND calculation IS ?", contentsOf(entry));
}

bool repeatsNewest(const StoredEntry& entry, const Connection& connection) {
    bool repeats = false;
    connection.select("SELECT * FROM entries WHERE id = (SELECT max(id) FROM entries) AND calculation = ?",
                      {entry[CalculationColumn]},
                      [&repeats](const QSqlQuery& row) { repeats = recordIn(entryIn(row)).has_value(); });
    return repeats;
}

QString searchable(QString text) {
    return text.remove(u' ').toLower();
}

QJsonValue jsonIn(const QVariant& column) {
    return QJsonDocument::fromJson('[' + column.toString().toUtf8() + ']').array().at(0);
}

QString columnOf(const QJsonValue& json) {
    return QString::fromUtf8(compact(json));
}

} // namespace polycalc::storage
