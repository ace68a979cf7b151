#pragma once

#include "core/algebra/rational_function.h"
#include "core/evaluation/domain.h"
#include "core/steps/checking/line.h"
#include "core/steps/checking/report.h"

#include <functional>

namespace polycalc::steps {

/// Evaluates a node of a line in full, with errors that point into the line.
using LineEvaluator = std::function<RationalFunction(Node)>;

struct Checked {
    CheckReport report;
    /// The first wrong line less the one before it; 0 if none is wrong.
    RationalFunction difference;
};

/// Judges each line by the one before it. A Failure has the line as its operand.
Checked check(std::vector<Line> lines, Radicals& domain, const LineEvaluator& valueOf);

} // namespace polycalc::steps
