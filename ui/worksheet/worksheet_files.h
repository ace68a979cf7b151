#pragma once

#include "core/model/worksheet.h"

namespace polycalc {

/// As PDF, LaTeX or Markdown, by the ending of the path. The last two put their plots in files beside it.
/// Returns what went wrong, if anything.
std::optional<QString> saveWorksheet(const Worksheet& worksheet, const QString& path);

} // namespace polycalc
