#pragma once

#include <complex>
#include <span>

namespace polycalc {

/// False only if no factor of an integer polynomial has roots with a closed form, which spares factoring it.
/// Each of its roots is known to within `error` of its size.
bool mayHoldClosedForms(std::span<const std::complex<double>> roots, double error, double leadingCoefficient);

} // namespace polycalc
