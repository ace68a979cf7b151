#pragma once

#include "core/steps/checking/line.h"
#include "core/steps/working.h"

namespace polycalc::steps {

/// Says whether the line is fully simplified, fully factored, or solved.
Sentence endingOf(const Line& line, bool endsAChain);

} // namespace polycalc::steps
