#pragma once

#include "core/model/worksheet.h"

class QPagedPaintDevice;

namespace polycalc {

/// On a PDF writer or a printer. False if the device cannot be painted on.
bool paintWorksheet(const Worksheet& worksheet, QPagedPaintDevice& device);

} // namespace polycalc
