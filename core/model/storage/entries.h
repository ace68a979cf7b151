#pragma once

#include "core/model/calculation_record.h"

#include <QJsonValue>
#include <QVariant>

/// The rows of the table `entries`. These functions throw SqlFault.
namespace polycalc::storage {

class Connection;

/// The columns in their order, from `id` to `calculation`. It need not be readable to be deleted and put back.
using StoredEntry = QVariantList;

StoredEntry storedFormOf(const Record& record);
/// Nothing if it is damaged, or has an operation that this version does not know.
std::optional<Record> recordIn(const StoredEntry& entry);

/// With no id, all, oldest first.
std::vector<StoredEntry> storedEntries(const Connection& connection, std::optional<qint64> id = {});
/// Those that can be read, oldest first.
std::vector<Record> allRecords(const Connection& connection);

/// These two know an entry by its contents, since its id in memory may be another's in the file.
void insertUnlessPresent(const StoredEntry& entry, const Connection& connection);
void erase(const StoredEntry& entry, const Connection& connection);
bool repeatsNewest(const StoredEntry& entry, const Connection& connection);

/// As the column `search` has it: spaces and case make no difference.
QString searchable(QString text);

/// A column's text, to JSON and back.
QJsonValue jsonIn(const QVariant& column);
QString columnOf(const QJsonValue& json);

} // namespace polycalc::storage
