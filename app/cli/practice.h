#pragma once

#include "app/cli/arguments.h"
#include "app/cli/report.h"

namespace polycalc::cli {

/// Does `practice`, and hands over what it prints piece by piece. Fails with `bad-request`.
void setProblems(const Invocation& invocation, const std::function<void(const Report&)>& print);

} // namespace polycalc::cli
