#pragma once

#include "core/model/worksheet.h"

class QPagedPaintDevice;

namespace polycalc {

/// On a PDF writer or a printer. Returns what went wrong, if anything.
std::optional<QString> paintWorksheet(const Worksheet& worksheet, QPagedPaintDevice& device);

} // namespace polycalc
