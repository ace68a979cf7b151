#pragma once

#include "core/model/input.h"

#include <string>
#include <vector>

namespace polycalc {

/// Each set of letters that this many equations could be solved for, as a request spells it; the usual one first.
std::vector<std::string> unknownChoicesAmong(std::vector<Variable> letters, std::size_t equations, const Input& p);

} // namespace polycalc
