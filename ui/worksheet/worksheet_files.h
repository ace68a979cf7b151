#pragma once

#include "ui/worksheet/worksheet_pages.h"

namespace polycalc {

/// These return what went wrong, if anything. They touch no file before all is ready, and none if they are cancelled.
std::optional<QString> saveAsPdf(const WorksheetPages& pages, const QString& path, WorkProgress& progress);
/// As LaTeX if the path ends in .tex, and else as Markdown. The plots go into files beside it.
std::optional<QString> saveAsText(const Worksheet& worksheet, const QString& path, WorkProgress& progress);

} // namespace polycalc
