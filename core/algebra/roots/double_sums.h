#pragma once

#include <complex>
#include <span>
#include <vector>

/// The inner loops of the iterations in doubles, laid out for vector instructions.
namespace polycalc::backend {

/// Terms that are worked out side by side.
constexpr std::size_t lanes = 4;

/// Complex numbers, with the real parts apart from the imaginary ones, and with padding up to whole lanes.
struct ComplexColumns {
    /// A point there adds nothing to a sum over points.
    static constexpr double farAway = 1e150;

    explicit ComplexColumns(std::span<const std::complex<double>> numbers, double padding = farAway);

    /// Returns the one before.
    std::complex<double> set(std::size_t index, std::complex<double> number);

    std::vector<double> re;
    std::vector<double> im;
};

/// Σ 1/(z - point)
std::complex<double> sumOfReciprocals(std::complex<double> z, const ComplexColumns& points);

struct PoleSums {
    std::complex<double> value; ///< Σ weight/(z - pole)
    std::complex<double> slope; ///< its derivative
    std::complex<double> reciprocals;
    double size; ///< about the sum of the sizes of the value's terms
};

PoleSums sumsOverPoles(std::complex<double> z, const ComplexColumns& poles, const ComplexColumns& weights);

struct HornerSums {
    std::complex<double> value;
    std::complex<double> slope;
    double size; ///< a bound on the value's rounding error, over a few times the unit of rounding
};

/// For coefficients from the highest power down, which fill whole lanes.
HornerSums sumsByHorner(std::complex<double> z, std::span<const double> coefficients);

} // namespace polycalc::backend
