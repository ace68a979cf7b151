#pragma once

#include <complex>
#include <optional>
#include <span>
#include <vector>

namespace polycalc::backend {

/// How a root seems to lie to the axes. That only saves work: what follows from it is certified like the rest.
struct Symmetry {
    bool isReal = false;
    /// The number of a root that this one mirrors, and that has no original of its own.
    std::optional<std::size_t> original;
    bool flipsReal = false;
    bool flipsImaginary = false;
};

/// For good approximations to all roots of a real polynomial. Those that are close to another get none.
std::vector<Symmetry> symmetriesOf(std::span<const std::complex<double>> roots, bool isEven);

} // namespace polycalc::backend
