#pragma once

#include "core/model/storage/connection.h"

#include <memory>

/// The store's tables, in its file or in memory. These functions throw SqlFault.
namespace polycalc::storage {

/// For writing. A missing file is created; any other is not written to before it is known to be ours, and of this
/// version.
std::unique_ptr<Connection> openFile(const QString& path);

void createTables(const Connection& connection);

/// Copies what can be read of the file, and leaves no trace on disk. False unless that is all of it.
bool copyFromFile(const QString& path, const Connection& memory);

} // namespace polycalc::storage
