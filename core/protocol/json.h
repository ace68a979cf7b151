#pragma once

#include "core/solving/solution.h"
#include "core/steps/checking/report.h"
#include "core/syntax/writer.h"

#include <nlohmann/json.hpp>

/// The parts of a reply as JSON, both ways. Decoding takes the packed format, and throws on anything else.
namespace polycalc::protocol {

using Json = nlohmann::ordered_json;

Json encoded(const Message& message);
Message messageOf(const Json& json);

/// Null for nothing.
Json encoded(const std::optional<Expression>& expression, Format format);
Expression expressionOf(const Json& json);
std::optional<Expression> optionalExpressionOf(const Json& json);

/// These add their fields to a reply, and take them from one.
void addWorking(const steps::Working& working, Format format, Json& reply);
steps::Working workingOf(const Json& reply);
Json encoded(const Solution& solution, Format format);
Solution solutionOf(const Json& json);

void addCheckReport(const steps::CheckReport& report, Format format, Json& reply);
steps::CheckReport checkReportOf(const Json& reply);

} // namespace polycalc::protocol
