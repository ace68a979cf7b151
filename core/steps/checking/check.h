#pragma once

#include "core/evaluation/domain.h"
#include "core/steps/checking/line.h"
#include "core/steps/checking/report.h"

#include <functional>

namespace polycalc::steps {

/// Gives the value of a call of an operation.
using CallEvaluator = std::function<RationalFunction(Node)>;

struct Checked {
    CheckReport report;
    /// The first wrong line less the one before it, or 1 where that says nothing. It is 0 only if no line is wrong.
    RationalFunction difference;
};

/// Judges a working whose first line is the exercise. It fails only if no line can be read.
/// With a goal, the working is still under way: it may leave cases open, and no remark gives the answer away.
Checked check(const std::vector<Line>& lines, Radicals& domain, const CallEvaluator& valueOfCall,
              std::optional<Goal> goal = {});

} // namespace polycalc::steps
