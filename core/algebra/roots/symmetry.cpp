#include "core/algebra/roots/symmetry.h"

#include <algorithm>

namespace polycalc::backend {

std::vector<Symmetry> symmetriesOf(std::span<const std::complex<double>> roots, bool isEven) {
    constexpr double same = 0x1p-32;
    constexpr double apart = 0x1p-18;
    const auto within = [](double share, std::complex<double> z) {
        return [z, limit = share * share * std::norm(z)](std::complex<double> other) {
            return std::norm(z - other) <= limit;
        };
    };
    std::vector<Symmetry> symmetries(roots.size());
    for (std::size_t index = 0; index < roots.size(); ++index) {
        const std::complex<double> z = roots[index];
        if (std::ranges::count_if(roots, within(apart, z)) > 1) {
            continue;
        }
        Symmetry& symmetry = symmetries[index];
        symmetry.isReal = within(same, z)(z.real());
        symmetry.flipsReal = isEven && z.real() < -apart * std::abs(z);
        symmetry.flipsImaginary = z.imag() < -apart * std::abs(z);
        if (symmetry.flipsReal || symmetry.flipsImaginary) {
            const std::complex mirrored(symmetry.flipsReal ? -z.real() : z.real(),
                                        symmetry.flipsImaginary ? -z.imag() : z.imag());
            if (const auto found = std::ranges::find_if(roots, within(same, mirrored)); found != roots.end()) {
                symmetry.original = static_cast<std::size_t>(found - roots.begin());
            }
        }
    }
    for (Symmetry& symmetry : symmetries) {
        if (symmetry.original && symmetries[*symmetry.original].original) {
            symmetry.original.reset();
        }
    }
    return symmetries;
}

} // namespace polycalc::backend
