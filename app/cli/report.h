#pragma once

#include "core/operations/reply.h"
#include "core/operations/request.h"

namespace polycalc::cli {

constexpr int failedCalculation = 1;
constexpr int wrongCall = 2;

/// What one calculation prints.
struct Report {
    std::string out{};
    std::string err{};
    int status = 0;
};

/// `place` stands before each note and error, as in "sheet.txt:3: ".
Report reportOf(const Request& request, const Reply& reply, const std::string& place);

} // namespace polycalc::cli
