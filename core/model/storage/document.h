#pragma once

#include "core/model/calculation_record.h"

namespace polycalc::storage {

/// The contents of a .polycalc file.
struct Document {
    Setup fields{};
    std::vector<Definition> names{};
    std::vector<Record> history{}; ///< oldest first
};

/// All or nothing: these throw a Failure, and then leave every file as it was.
void save(const Document& document, const QString& path);
Document load(const QString& path);

} // namespace polycalc::storage
