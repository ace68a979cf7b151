#include "core/algebra/modular/grid.h"

#include <algorithm>
#include <array>

namespace polycalc::backend {
namespace {

constexpr std::size_t linesAtOnce = 4;

std::array<__uint128_t, linesAtOnce> weighted(const std::vector<std::array<ulong, linesAtOnce>>& entries,
                                              const Residues& weights, std::size_t first, std::size_t end) {
    std::array<__uint128_t, linesAtOnce> sums{};
    for (std::size_t at = first; at < end; ++at) {
        const __uint128_t weight = weights[at];
        const auto& [a, b, c, d] = entries[at];
        sums = {sums[0] + weight * a, sums[1] + weight * b, sums[2] + weight * c, sums[3] + weight * d};
    }
    return sums;
}

} // namespace

Grid::Grid(const Simplex& simplex, const nmod_t& modulus)
    : m_simplex(simplex), m_modulus(modulus), m_arithmetic(modulus) {
    for (ulong first = 0; m_axes.size() < simplex.dimension();) {
        first = arbitraryAfter(first, m_modulus);
        m_axes.push_back(axisFrom(first));
    }
}

/// The points are first, first + 1, and so on.
Grid::Axis Grid::axisFrom(ulong first) const {
    const std::size_t size = m_simplex.degree() + 1;
    const Matrix zeros(size, Residues(size));
    Axis axis{zeros, zeros, zeros, zeros};
    const auto times = [this](ulong left, ulong right) { return nmod_mul(left, right, m_modulus); };
    const auto point = [&](std::size_t index) { return nmod_add(first, index, m_modulus); };
    Residues inverseFactorials{1};
    axis.toNewton[0][0] = axis.fromNewton[0][0] = 1;
    for (std::size_t k = 1; k < size; ++k) {
        inverseFactorials.push_back(nmod_div(inverseFactorials.back(), k, m_modulus));
        for (std::size_t j = 0; j <= k; ++j) {
            axis.toNewton[j][k] =
                nmod_add(j > 0 ? axis.toNewton[j - 1][k - 1] : 0, times(point(j), axis.toNewton[j][k - 1]), m_modulus);
            axis.fromNewton[j][k] = nmod_sub(j > 0 ? axis.fromNewton[j - 1][k - 1] : 0,
                                             times(point(k - 1), axis.fromNewton[j][k - 1]), m_modulus);
        }
    }
    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
            axis.toValues[i][j] = j == 0 ? 1 : times(axis.toValues[i][j - 1], i - j + 1);
            const ulong weight = times(inverseFactorials[j], inverseFactorials[i - j]);
            axis.fromValues[i][j] = (i - j) % 2 == 0 ? weight : nmod_neg(weight, m_modulus);
        }
    }
    for (Matrix* matrix : {&axis.toNewton, &axis.fromNewton, &axis.toValues, &axis.fromValues}) {
        for (Residues& row : *matrix) {
            std::ranges::transform(row, row.begin(), std::bind_front(&Montgomery::asFactor, &m_arithmetic));
        }
    }
    return axis;
}

/// Several lines go side by side, since each alone is too short to keep the processor busy.
void Grid::apply(const Matrix& matrix, Triangle triangle, Residues& residues, const Simplex::Lines& lines) const {
    const Montgomery arithmetic = m_arithmetic;
    std::vector<std::array<ulong, linesAtOnce>> before(lines.length);
    for (std::size_t first = 0; first < lines.count; first += linesAtOnce) {
        const std::size_t used = std::min(linesAtOnce, lines.count - first);
        const std::uint32_t* numbers = lines.numbers + first * lines.stride;
        std::size_t filled = 0;
        for (std::size_t at = 0; at < lines.length; ++at) {
            for (std::size_t lane = 0; lane < used; ++lane) {
                before[at][lane] = residues[numbers[lane * lines.stride + at]];
                filled = before[at][lane] != 0 ? at + 1 : filled;
            }
        }
        for (std::size_t at = 0; at < lines.length && filled > 0; ++at) {
            const std::array<__uint128_t, linesAtOnce> sums =
                triangle == Triangle::Lower ? weighted(before, matrix[at], 0, std::min(at + 1, filled))
                                            : weighted(before, matrix[at], at, filled);
            for (std::size_t lane = 0; lane < used; ++lane) {
                residues[numbers[lane * lines.stride + at]] = arithmetic.reduced(sums[lane]);
            }
        }
    }
}

void Grid::apply(Matrix Axis::* matrix, Triangle triangle, Residues& residues, std::size_t degree) const {
    for (std::size_t axis = 0; axis < m_axes.size(); ++axis) {
        for (const Simplex::Lines& lines : m_simplex.linesAlong(axis, degree)) {
            apply(m_axes[axis].*matrix, triangle, residues, lines);
        }
    }
}

void Grid::toNewton(Residues& coefficients, std::size_t degree) const {
    apply(&Axis::toNewton, Triangle::Upper, coefficients, degree);
}

Residues Grid::valuesOf(Residues newton, std::size_t degree) const {
    newton.resize(m_simplex.size(degree));
    apply(&Axis::toValues, Triangle::Lower, newton, degree);
    return newton;
}

Residues Grid::coefficientsOf(Residues values, std::size_t degree) const {
    values.resize(m_simplex.size(degree));
    apply(&Axis::fromValues, Triangle::Lower, values, degree);
    apply(&Axis::fromNewton, Triangle::Upper, values, degree);
    return values;
}

} // namespace polycalc::backend
