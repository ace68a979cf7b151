#pragma once

#include "core/model/calculation_record.h"

#include <QJsonArray>

namespace polycalc::storage {

/// The contents of a .polycalc file.
struct Document {
    SavedCalculation fields{};
    std::vector<Definition> names{};
    std::vector<Record> history{}; ///< oldest first
    /// The entries that are damaged, or have an operation that this version does not know, as they were found.
    QJsonArray unreadable{};
};

/// All or nothing: these throw a Failure, and then leave every file as it was.
void save(const Document& document, const QString& path);
Document load(const QString& path);

/// Takes over what would otherwise be lost with an earlier save: its unreadable entries, and if asked, all that the
/// document lacks.
void carryOver(Document earlier, bool withAllEntries, Document& document);

} // namespace polycalc::storage
