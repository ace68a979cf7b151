#include "core/algebra/roots/double_sums.h"

#include "core/algebra/backend/vector_units.h"

#include <array>
#include <numeric>
#include <utility>

namespace polycalc::backend {
namespace {

using Lanes = std::array<double, lanes>;

struct ComplexLanes {
    Lanes re{};
    Lanes im{};

    std::complex<double> at(std::size_t lane) const { return {re[lane], im[lane]}; }
    std::complex<double> total() const {
        return {std::reduce(re.begin(), re.end()), std::reduce(im.begin(), im.end())};
    }
};

} // namespace

ComplexColumns::ComplexColumns(std::span<const std::complex<double>> numbers, double padding)
    : re((numbers.size() + lanes - 1) / lanes * lanes, padding), im(re.size()) {
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        set(index, numbers[index]);
    }
}

std::complex<double> ComplexColumns::set(std::size_t index, std::complex<double> number) {
    return {std::exchange(re[index], number.real()), std::exchange(im[index], number.imag())};
}

POLYCALC_VECTORIZED std::complex<double> sumOfReciprocals(std::complex<double> z, const ComplexColumns& points) {
    ComplexLanes sum;
    for (std::size_t first = 0; first < points.re.size(); first += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const double re = z.real() - points.re[first + lane];
            const double im = z.imag() - points.im[first + lane];
            const double scale = 1 / (re * re + im * im);
            sum.re[lane] += re * scale;
            sum.im[lane] -= im * scale;
        }
    }
    return sum.total();
}

POLYCALC_VECTORIZED PoleSums sumsOverPoles(std::complex<double> z, const ComplexColumns& poles,
                                           const ComplexColumns& weights) {
    ComplexLanes value;
    ComplexLanes slope;
    ComplexLanes reciprocals;
    Lanes size{};
    for (std::size_t first = 0; first < poles.re.size(); first += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const double gapRe = z.real() - poles.re[first + lane];
            const double gapIm = z.imag() - poles.im[first + lane];
            const double scale = 1 / (gapRe * gapRe + gapIm * gapIm);
            const double re = gapRe * scale;
            const double im = -gapIm * scale;
            const double termRe = weights.re[first + lane] * re - weights.im[first + lane] * im;
            const double termIm = weights.re[first + lane] * im + weights.im[first + lane] * re;
            reciprocals.re[lane] += re;
            reciprocals.im[lane] += im;
            value.re[lane] += termRe;
            value.im[lane] += termIm;
            slope.re[lane] -= termRe * re - termIm * im;
            slope.im[lane] -= termRe * im + termIm * re;
            size[lane] += std::abs(termRe) + std::abs(termIm);
        }
    }
    return {value.total(), slope.total(), reciprocals.total(), std::reduce(size.begin(), size.end())};
}

/// Each lane takes every fourth coefficient, as a polynomial in w = z⁴.
POLYCALC_VECTORIZED HornerSums sumsByHorner(std::complex<double> z, std::span<const double> coefficients) {
    static_assert(lanes == 4);
    const std::complex<double> cube = z * z * z;
    const std::complex<double> w = cube * z;
    const double sizeOfZ = std::abs(z);
    const double sizeOfW = std::abs(w);
    ComplexLanes value;
    ComplexLanes slope;
    Lanes size{};
    for (std::size_t first = 0; first < coefficients.size(); first += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const double re = value.re[lane];
            const double im = value.im[lane];
            const double slopeRe = slope.re[lane];
            slope.re[lane] = slopeRe * w.real() - slope.im[lane] * w.imag() + re;
            slope.im[lane] = slopeRe * w.imag() + slope.im[lane] * w.real() + im;
            value.re[lane] = re * w.real() - im * w.imag() + coefficients[first + lane];
            value.im[lane] = re * w.imag() + im * w.real();
            size[lane] = size[lane] * sizeOfW + std::abs(value.re[lane]) + std::abs(value.im[lane]);
        }
    }
    HornerSums sums{};
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        sums.slope = sums.slope * z + sums.value + 4.0 * cube * slope.at(lane);
        sums.value = sums.value * z + value.at(lane);
        sums.size = sums.size * sizeOfZ + size[lane] + std::abs(slope.at(lane)) * sizeOfW;
    }
    return sums;
}

} // namespace polycalc::backend
