#pragma once

#include <string_view>

/// The identifiers that other programs do not take for a free variable.
namespace polycalc {

bool isReservedInPython(std::string_view identifier);
/// In MATLAB, Octave, Maxima or PARI/GP.
bool isReservedInExplicitCode(std::string_view identifier);

} // namespace polycalc
