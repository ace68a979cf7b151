#pragma once

#include <span>
#include <string>

namespace polycalc::cli {

/// Does what the arguments ask, and returns the exit status.
int run(std::span<const std::string> arguments);

} // namespace polycalc::cli
