#pragma once

#include "core/operations/reply.h"
#include "core/practice/problem.h"

/// Judging a pupil's lines, and going on from them. The caller has the requests calculated, since a line may be of any
/// size.
namespace polycalc::practice {

/// Its first line is the problem.
Request checkRequestFor(const Problem& problem, const std::vector<std::string>& lines);

/// For `restOfSolution`. The report is the reply to the check.
std::vector<Request> solutionRequestsFor(const Problem& problem, const steps::CheckReport& report);

/// The steps from the last right line to the answer, which is the last step's line.
std::vector<steps::Step> restOfSolution(const Problem& problem, const steps::CheckReport& report,
                                        const std::vector<Reply>& replies);

} // namespace polycalc::practice
