#pragma once

#include "core/syntax/reader.h"

namespace polycalc::reading {

/// Reads a formula that nothing surrounds, and throws a Failure.
Reading readFormula(std::string_view text, const ReadOptions& options);

} // namespace polycalc::reading
