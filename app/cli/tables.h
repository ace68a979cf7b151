#pragma once

#include "core/base/error.h"

/// Files of points on the command line.
namespace polycalc::cli {

/// Whether each line is a calculation, and not a row of one table.
bool hasListsOfPoints(std::string_view content);

/// Cuts the table and the fixes down to the line that the error points into. A choice of columns becomes the option.
void narrowToFaultyRow(std::string& table, Error& error);

} // namespace polycalc::cli
