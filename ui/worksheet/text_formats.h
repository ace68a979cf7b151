#pragma once

#include "ui/worksheet/work_progress.h"
#include "ui/worksheet/worksheet_outline.h"

#include <functional>

namespace polycalc {

/// Puts a plot into a file, and gives that file's name, which needs no escaping.
using PlotSaver = std::function<std::string(const plot::Scene&)>;

/// If the work is cancelled, the text is incomplete. LaTeX gives a whole document.
std::string latexOf(const Worksheet& worksheet, const PlotSaver& savePlot, WorkProgress& progress);
std::string markdownOf(const Worksheet& worksheet, const PlotSaver& savePlot, WorkProgress& progress);

} // namespace polycalc
