#pragma once

#include <string>

namespace polycalc::cli {

std::string helpText();

} // namespace polycalc::cli
