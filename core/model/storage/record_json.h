#pragma once

#include "core/model/calculation_record.h"

#include <QJsonArray>
#include <QJsonObject>

/// The JSON that the store and the files share, which docs/formats.md describes. Reading throws a Failure on anything
/// else.
namespace polycalc::storage {

QJsonObject jsonOf(const SavedCalculation& calculation);
QJsonObject jsonOf(const Preview& preview);
QJsonObject jsonOf(const Record& record);
QJsonArray jsonOf(const std::vector<Definition>& definitions);

SavedCalculation calculationOf(const QJsonValue& json);
Preview previewOf(const QJsonValue& json);
std::vector<Definition> definitionsOf(const QJsonValue& json);
/// Gives nothing where the others throw, since one faulty entry must cost no other.
std::optional<Record> readableRecordOf(const QJsonValue& json);

/// Any value on one line.
QByteArray compact(const QJsonValue& json);

[[noreturn]] void failDamaged();
[[noreturn]] void failOnFile(const QString& reason);

} // namespace polycalc::storage
