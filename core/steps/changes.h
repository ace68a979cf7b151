#pragma once

#include "core/syntax/expression.h"

namespace polycalc::steps {

/// The parts of `after` that `before` lacks. None if all of it is new, since marking everything shows nothing.
std::vector<Path> changesBetween(Node before, Node after);

} // namespace polycalc::steps
