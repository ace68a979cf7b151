#pragma once

#include "core/operations/reply.h"
#include "core/operations/request.h"
#include "core/operations/stage.h"

namespace polycalc {

/// Reads, computes and verifies. Every failure comes back as the reply's error.
Reply calculate(const Request& request, const StageListener& listener = {});

/// Where the lines of a working come as one text, makes an operand of each.
void splitLines(Request& request);

/// Fails with `bad-request` unless the operation exists and has the right number of operands.
void requireWellFormed(const Request& request);

} // namespace polycalc
