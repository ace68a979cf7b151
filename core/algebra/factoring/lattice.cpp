#include "core/algebra/factoring/lattice.h"

#include "core/algebra/backend/matrix.h"
#include "core/algebra/backend/vector_units.h"
#include "core/algebra/verification.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <span>

namespace polycalc::factoring {
namespace {

using backend::Integer;
using Triangle = std::vector<std::vector<double>>;

using IntegerMatrix = backend::Matrix<fmpz_mat_struct, fmpz_mat_init, fmpz_mat_clear, fmpz_mat_entry>;

double largestOf(const Lattice::Row& row) {
    std::int64_t largest = 0;
    for (const std::int64_t entry : row) {
        largest = std::max(largest, std::abs(entry));
    }
    return static_cast<double>(largest);
}

/// GCC uses vector instructions only for a loop of a known length.
constexpr std::size_t vectorLength = 4;

template <typename Number>
[[gnu::always_inline]] inline void subtractInBlocks(Number* __restrict target, Number multiple,
                                                    const Number* __restrict source, std::size_t size) {
    for (; size >= vectorLength; size -= vectorLength, target += vectorLength, source += vectorLength) {
        for (std::size_t at = 0; at < vectorLength; ++at) {
            target[at] -= multiple * source[at];
        }
    }
    for (std::size_t at = 0; at < size; ++at) {
        target[at] -= multiple * source[at];
    }
}

POLYCALC_VECTORIZED void subtractMultiple(std::vector<double>& from, double multiple,
                                          const std::vector<double>& other) {
    subtractInBlocks(from.data(), multiple, other.data(), other.size());
}

POLYCALC_VECTORIZED void subtractWholeMultiple(Lattice::Row& from, std::int64_t multiple, const Lattice::Row& other) {
    subtractInBlocks(from.data(), multiple, other.data(), other.size());
}

POLYCALC_VECTORIZED double dotProduct(const std::vector<double>& left, const std::vector<double>& right) {
    std::array<double, vectorLength> sums{};
    std::size_t first = 0;
    for (; first + vectorLength <= left.size(); first += vectorLength) {
        for (std::size_t at = 0; at < vectorLength; ++at) {
            sums[at] += left[first + at] * right[first + at];
        }
    }
    for (; first < left.size(); ++first) {
        sums[0] += left[first] * right[first];
    }
    return std::reduce(sums.begin(), sums.end());
}

Triangle inverseOf(const Triangle& triangle) {
    Triangle inverse;
    inverse.reserve(triangle.size());
    for (const std::vector<double>& row : triangle) {
        std::vector<double> next(row.size());
        next.back() = 1 / row.back();
        for (std::size_t earlier = 0; earlier < inverse.size(); ++earlier) {
            subtractMultiple(next, row[earlier] / row.back(), inverse[earlier]);
        }
        inverse.push_back(std::move(next));
    }
    return inverse;
}

/// Gershgorin's lower bound on the eigenvalues of W·Wᵀ, so that |yW|² ≥ bound·|y|².
Integer leastStretchOf(IntegerMatrix& w, std::size_t rows, std::size_t columns) {
    IntegerMatrix transposed(columns, rows);
    IntegerMatrix gram(rows, rows);
    fmpz_mat_transpose(transposed, w);
    fmpz_mat_mul(gram, w, transposed);
    Integer least;
    for (std::size_t row = 0; row < rows; ++row) {
        Integer margin;
        fmpz_mul_2exp(margin, gram.at(row, row), 1);
        for (std::size_t column = 0; column < rows; ++column) {
            (fmpz_sgn(gram.at(row, column)) < 0 ? fmpz_add : fmpz_sub)(margin, margin, gram.at(row, column));
        }
        if (row == 0 || fmpz_cmp(margin, least) < 0) {
            least = std::move(margin);
        }
    }
    return least;
}

} // namespace

std::int64_t Lattice::largestEntry() const {
    double largest = 0;
    for (const Row& row : m_rows) {
        largest = std::max(largest, largestOf(row));
    }
    return static_cast<std::int64_t>(largest);
}

void Lattice::addColumn(const Row& entries, std::int64_t modulus) {
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        m_rows[row].push_back(entries[row]);
    }
    m_rows.emplace(m_rows.begin(), m_rows.front().size())->back() = modulus;
}

void Lattice::setLastColumn(const Row& entries) {
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        m_rows[row].back() = entries[row];
    }
}

void Lattice::orthogonalize() {
    std::vector<std::vector<double>> units;
    units.reserve(m_rows.size());
    m_coordinates.clear();
    for (const Row& row : m_rows) {
        std::vector<double> rest(row.begin(), row.end());
        std::vector<double>& coordinates = m_coordinates.emplace_back();
        for (const std::vector<double>& unit : units) {
            subtractMultiple(rest, coordinates.emplace_back(dotProduct(rest, unit)), unit);
        }
        const double length = coordinates.emplace_back(std::sqrt(dotProduct(rest, rest)));
        std::ranges::for_each(rest, [length](double& each) { each /= length; });
        units.push_back(std::move(rest));
    }
}

void Lattice::shorten(std::size_t row, std::size_t by) {
    constexpr double exactRange = 0x1p53;
    const double multiple = std::rint(m_coordinates[row][by] / m_coordinates[by].back());
    const auto bound = [&] { return m_bounds[row] + std::abs(multiple) * m_bounds[by]; };
    if (!(bound() < exactRange)) {
        m_bounds[row] = largestOf(m_rows[row]);
        m_bounds[by] = largestOf(m_rows[by]);
        if (!(bound() < exactRange)) {
            throw AlgorithmFailed();
        }
    }
    m_bounds[row] = bound();
    subtractWholeMultiple(m_rows[row], static_cast<std::int64_t>(multiple), m_rows[by]);
    subtractMultiple(m_coordinates[row], multiple, m_coordinates[by]);
}

/// A rotation of two axes makes the coordinates a triangle again.
void Lattice::swapWithPrevious(std::size_t row) {
    std::swap(m_rows[row - 1], m_rows[row]);
    std::swap(m_bounds[row - 1], m_bounds[row]);
    std::swap(m_coordinates[row - 1], m_coordinates[row]);
    m_coordinates[row].push_back(0);
    const double across = m_coordinates[row - 1][row - 1];
    const double up = m_coordinates[row - 1][row];
    const double length = std::sqrt(across * across + up * up);
    const double cosine = across / length;
    const double sine = up / length;
    for (std::vector<double>& each : std::span(m_coordinates).subspan(row - 1)) {
        const double first = each[row - 1];
        each[row - 1] = cosine * first + sine * each[row];
        each[row] = sine * first - cosine * each[row];
    }
    m_coordinates[row - 1].pop_back();
}

void Lattice::reduce() {
    constexpr double quality = 0.99;
    constexpr double half = 0.51; // with room for rounding
    orthogonalize();
    m_bounds.resize(m_rows.size());
    std::ranges::transform(m_rows, m_bounds.begin(), largestOf);
    for (std::size_t row = 1; row < m_rows.size();) {
        const std::vector<double>& own = m_coordinates[row];
        for (std::size_t by = row; by-- > 0;) {
            if (std::abs(own[by]) > half * std::abs(m_coordinates[by].back())) {
                shorten(row, by);
            }
        }
        const double previous = m_coordinates[row - 1].back();
        if (own[row - 1] * own[row - 1] + own[row] * own[row] < quality * previous * previous) {
            swapWithPrevious(row);
            row = std::max<std::size_t>(row - 1, 1);
        } else {
            ++row;
        }
    }
}

/// A triangle T of whole numbers makes the rows of W = TB nearly orthogonal. A short vector cB = yW then has a short
/// y, and where that makes the last entry of c = yT less than 1, it is 0. Doubles only suggest T.
void Lattice::keepShortVectors(std::int64_t squaredLength) {
    if (std::pow(m_coordinates.back().back(), 2) <= static_cast<double>(squaredLength)) {
        return;
    }
    orthogonalize();
    const std::size_t count = m_rows.size();
    const std::size_t width = m_rows.front().size();
    const double scale = 64.0 * static_cast<double>(largestEntry()) * static_cast<double>(count * width);
    const Triangle inverse = inverseOf(m_coordinates);
    IntegerMatrix triangle(count, count);
    IntegerMatrix basis(count, width);
    for (std::size_t row = 0; row < count; ++row) {
        for (std::size_t column = 0; column <= row; ++column) {
            if (!std::isfinite(scale * inverse[row][column])) {
                throw AlgorithmFailed();
            }
            fmpz_set_d(triangle.at(row, column), scale * inverse[row][column]);
        }
        for (std::size_t column = 0; column < width; ++column) {
            fmpz_set_d(basis.at(row, column), static_cast<double>(m_rows[row][column]));
        }
    }
    IntegerMatrix nearlyOrthogonal(count, width);
    fmpz_mat_mul(nearlyOrthogonal, triangle, basis);
    const Rational stretch = backend::rationalOf(leastStretchOf(nearlyOrthogonal, count, width));
    for (std::size_t last = count - 1;
         last > 0 && pow(backend::rationalOf(triangle.at(last, last)), 2) * squaredLength < stretch; --last) {
        m_rows.pop_back();
    }
}

} // namespace polycalc::factoring
