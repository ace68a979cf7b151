#pragma once

#include "ui/math/measure.h"

namespace polycalc::math {

/// The second pass: the index of the first atom of each line. Lines break between terms wherever they can.
std::vector<std::size_t> lineStarts(const std::vector<Atom>& atoms, double width);

} // namespace polycalc::math
