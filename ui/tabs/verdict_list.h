#pragma once

#include "core/steps/checking/report.h"

class QBoxLayout;

namespace polycalc {

/// Each line with its mark and its remarks. A note's operand is its line. Those before `first` are left out.
QBoxLayout* verdictList(const std::vector<steps::Verdict>& lines, const std::vector<Note>& notes, std::size_t first);

} // namespace polycalc
