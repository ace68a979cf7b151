#include "core/algebra/roots/patterns.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace polycalc {

/// Each kind of factor leaves a trace that chance rarely does. L times a factor's coefficients are whole numbers, for
/// the leading coefficient L, and so is L times the centre c of (x - c)ⁿ = a.
bool mayHoldClosedForms(std::span<const std::complex<double>> roots, double error, double leadingCoefficient) {
    const auto slackOf = [error](std::complex<double> z) { return 8 * error * std::abs(z); };
    const auto mayBeWhole = [scale = 2 * std::abs(leadingCoefficient)](double value, double slack) {
        return !std::isfinite(scale * value) || std::abs(std::remainder(scale * value, 1.0)) <= scale * slack;
    };
    std::vector<double> reals;
    std::vector<std::complex<double>> uppers;
    for (const std::complex<double> z : roots) {
        // A root of unity; a rational root; a pair from a quadratic; or one about a biquadratic's centre.
        if (std::abs(std::abs(z) - 1) <= slackOf(z) || mayBeWhole(2 * z.real(), 2 * slackOf(z))) {
            return true;
        }
        if (std::abs(z.imag()) <= slackOf(z)) {
            reals.push_back(z.real());
        } else if (z.imag() > 0) {
            uppers.push_back(z);
        }
    }
    for (const double real : reals) {
        const auto pairsWith = [&](double other) { return mayBeWhole(real + other, slackOf(real) + slackOf(other)); };
        // For odd n, the real root and a complex one are equally far from c.
        const auto sharesCentre = [&](std::complex<double> z) {
            const double gap = z.real() - real;
            const double centre = (std::norm(z) - real * real) / (2 * gap);
            const double slack = slackOf(z) + slackOf(real);
            return mayBeWhole(centre, slack * (1 + 2 * std::abs((real - centre) / gap)));
        };
        if (std::ranges::any_of(reals, pairsWith) || std::ranges::any_of(uppers, sharesCentre)) {
            return true;
        }
    }
    // For even n, and for the other biquadratics, two roots lie equally high.
    std::ranges::sort(uppers, {}, [](std::complex<double> z) { return z.imag(); });
    return std::ranges::adjacent_find(uppers, [&](std::complex<double> low, std::complex<double> high) {
               return high.imag() - low.imag() <= slackOf(low) + slackOf(high);
           }) != uppers.end();
}

} // namespace polycalc
