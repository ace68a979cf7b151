#include "core/algebra/factoring/knapsack.h"

#include "core/algebra/verification.h"

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <numeric>
#include <ranges>

namespace polycalc::factoring {
namespace {

using backend::Integer;
using backend::IntegerPolynomial;

slong bitCountOf(std::int64_t number) {
    return static_cast<slong>(std::bit_width(static_cast<std::uint64_t>(number)));
}

/// For each k below the degree n, the bits of a bound on the coefficient of xᵏ in f·g′/g, for any factor g.
///
/// That is a sum over up to n roots α, each of which gives Σ aᵢαⁱ⁻ᵏ⁻¹ over i > k, or minus that over i ≤ k. In one of
/// the two, no term passes the height at k + 1 of the upper hull of the sizes of the aᵢ.
std::vector<slong> coefficientBitsOf(const IntegerPolynomial& polynomial) {
    const auto size = [&polynomial](slong i) { return static_cast<std::int64_t>(fmpz_bits(polynomial->coeffs + i)); };
    const auto chordAt = [&size](slong left, slong right, slong i) {
        return size(left) * (right - i) + size(right) * (i - left); // times right - left
    };
    std::vector<slong> hull;
    for (slong right = 0; right < polynomial->length; ++right) {
        while (hull.size() > 1 &&
               size(hull.back()) * (right - hull.end()[-2]) <= chordAt(hull.end()[-2], right, hull.back())) {
            hull.pop_back();
        }
        hull.push_back(right);
    }
    std::vector<slong> bits;
    for (auto left = hull.begin(), right = left + 1; right != hull.end(); left = right++) {
        for (slong i = *left + 1; i <= *right; ++i) {
            const auto height = static_cast<slong>(chordAt(*left, *right, i) / (*right - *left) + 1);
            bits.push_back(height + 2 * bitCountOf(polynomial->length - 1));
        }
    }
    return bits;
}

/// A column with fewer costs the lattice more than it tells.
slong worthwhileBitsFor(std::size_t factorCount) {
    return static_cast<slong>(12 + factorCount / 2);
}

/// The coefficients of f·g′/g for each local factor g, one power after another.
class LogarithmicDerivatives {
public:
    /// Reversed polynomials have reversed factors, and give the coefficients from the other end.
    LogarithmicDerivatives(const LocalFactors& local, const IntegerPolynomial& polynomial, bool isReversed)
        : m_modulus(local.modulus()) {
        const auto copyOf = [isReversed](const IntegerPolynomial& original) {
            IntegerPolynomial copy;
            isReversed ? fmpz_poly_reverse(copy, original, original->length) : fmpz_poly_set(copy, original);
            return copy;
        };
        m_polynomial = copyOf(polynomial);
        m_bounds = coefficientBitsOf(m_polynomial);
        for (const IntegerPolynomial& factor : local.factors()) {
            Derivative& series = m_series.emplace_back(Derivative{copyOf(factor)});
            fmpz_invmod(series.inverse, series.factor->coeffs, m_modulus);
        }
    }

    /// How many leading bits of the next coefficient, as a fraction of the modulus, are 0 for a true factor.
    slong spareBits() const {
        const auto power = static_cast<std::size_t>(m_power);
        return power < m_bounds.size() ? static_cast<slong>(fmpz_bits(m_modulus)) - 1 - m_bounds[power] : 0;
    }

    /// The series h = f·g′/g follows from g·h = f·g′.
    std::vector<Integer> next() {
        std::vector<Integer> coefficients(m_series.size());
        Integer slope;
        for (std::size_t index = 0; auto& [factor, inverse, known] : m_series) {
            Integer& sum = coefficients[index++];
            for (slong i = 1; i < factor->length && i <= m_power + 1; ++i) {
                fmpz_mul_si(slope, m_polynomial->coeffs + m_power + 1 - i, i);
                if (i <= m_power) {
                    fmpz_sub(slope, slope, known[static_cast<std::size_t>(m_power - i)]);
                }
                fmpz_addmul(sum, factor->coeffs + i, slope);
            }
            fmpz_mul(sum, sum, inverse);
            fmpz_mod(sum, sum, m_modulus);
            fmpz_set(known.emplace_back(), sum);
        }
        ++m_power;
        return coefficients;
    }

private:
    struct Derivative {
        IntegerPolynomial factor;
        Integer inverse{}; ///< of its constant term
        std::vector<Integer> known{};
    };

    const Integer& m_modulus;
    IntegerPolynomial m_polynomial;
    std::vector<slong> m_bounds;
    std::vector<Derivative> m_series;
    slong m_power = 0;
};

/// The next binary digits of each remainder/modulus. They are rounded, and so leave at most half the modulus.
Lattice::Row takeDigits(std::vector<Integer>& remainders, const Integer& modulus, slong count) {
    Lattice::Row digits;
    digits.reserve(remainders.size());
    Integer shifted;
    for (Integer& remainder : remainders) {
        fmpz_mul_2exp(shifted, remainder, static_cast<ulong>(count));
        fmpz_smod(remainder, shifted, modulus);
        fmpz_sub(shifted, shifted, remainder);
        fmpz_divexact(shifted, shifted, modulus);
        digits.push_back(static_cast<std::int64_t>(fmpz_get_d(shifted)));
    }
    return digits;
}

Lattice diagonalLattice(std::size_t size, std::int64_t entry) {
    std::vector<Lattice::Row> rows(size, Lattice::Row(size));
    for (std::size_t index = 0; index < size; ++index) {
        rows[index][index] = entry;
    }
    return Lattice(std::move(rows));
}

} // namespace

// A true factor's entry is up to 1, and up to ½ more for each local factor's rounding.
Knapsack::Knapsack(std::size_t factorCount)
    : m_count(factorCount), m_unit(static_cast<std::int64_t>(factorCount / 2 + 2)),
      m_lattice(diagonalLattice(factorCount, m_unit)) {}

slong Knapsack::bitsFor(const IntegerPolynomial& polynomial, std::size_t factorCount) {
    // The leading coefficient tells nothing, and each further one serves a few factors.
    std::vector<slong> bounds = coefficientBitsOf(polynomial);
    const auto last = bounds.begin() + static_cast<std::ptrdiff_t>(std::min(bounds.size() - 1, 1 + factorCount / 8));
    std::ranges::nth_element(bounds, last);
    return *last + worthwhileBitsFor(factorCount) + static_cast<slong>(factorCount / 2) + 4;
}

std::optional<std::vector<Knapsack::Group>> Knapsack::groupsOf(const LocalFactors& local,
                                                               const IntegerPolynomial& polynomial) {
    std::array ends = {LogarithmicDerivatives(local, polynomial, false),
                       LogarithmicDerivatives(local, polynomial, true)};
    for (slong idle = 0; idle < m_patience;) {
        LogarithmicDerivatives& end = *std::ranges::max_element(ends, {}, &LogarithmicDerivatives::spareBits);
        const slong bits = end.spareBits();
        if (bits < worthwhileBitsFor(m_count)) {
            return std::nullopt;
        }
        if (!addColumn(end.next(), local.modulus(), bits)) {
            ++idle;
            continue;
        }
        idle = 0;
        if (auto found = groups()) {
            return found;
        }
    }
    m_patience *= 2;
    return std::nullopt;
}

/// A few digits at a time, so that doubles can follow. False if all rows look like true factors in it.
bool Knapsack::addColumn(std::vector<Integer> residues, const Integer& modulus, slong bits) {
    constexpr slong mostEntryBits = 28; // so that no sum passes 64 bits
    for (slong taken = 0; taken < bits;) {
        const slong entryBits = bitCountOf(m_lattice.largestEntry());
        if (entryBits > mostEntryBits) {
            throw AlgorithmFailed();
        }
        // A large lattice has long rows, and leaves doubles fewer digits to spare.
        const slong digits = std::clamp<slong>(31 - entryBits, 10, 22);
        // A new column has to outweigh the others first.
        const slong count = std::min({bits - taken, 60 - entryBits, taken == 0 ? entryBits + digits : digits});
        const std::int64_t scale = std::int64_t{1} << count;
        Lattice::Row column = combined(takeDigits(residues, modulus, count));
        for (std::size_t row = 0; row < column.size(); ++row) {
            column[row] += scale * (taken == 0 ? -((column[row] + scale / 2) >> count) : m_lattice.rows()[row].back());
        }
        if (!exceedsRounding(column)) {
            return taken > 0;
        }
        taken == 0 ? m_lattice.addColumn(column, scale) : m_lattice.setLastColumn(column);
        m_lattice.reduce();
        m_lattice.keepShortVectors(m_unit * m_unit * std::ssize(m_lattice.rows().front()));
        taken += count;
    }
    return true;
}

/// For each row, the sum of the numbers of its local factors.
Lattice::Row Knapsack::combined(const Lattice::Row& numbers) const {
    Lattice::Row sums;
    for (const Lattice::Row& row : m_lattice.rows()) {
        sums.push_back(
            std::transform_reduce(numbers.begin(), numbers.end(), row.begin(), std::int64_t{0}, std::plus(),
                                  [this](std::int64_t number, std::int64_t entry) { return entry / m_unit * number; }));
    }
    return sums;
}

bool Knapsack::exceedsRounding(const Lattice::Row& column) const {
    return !std::ranges::equal(column, m_lattice.rows(), [this](std::int64_t entry, const Lattice::Row& row) {
        std::int64_t size = 0;
        for (std::size_t index = 0; index < m_count; ++index) {
            size += std::abs(row[index]);
        }
        return std::abs(entry) <= 2 * size / m_unit;
    });
}

/// Local factors that every row treats alike are treated alike by every true factor. While there are more such groups
/// than rows, the lattice knows more than they tell.
std::optional<std::vector<Knapsack::Group>> Knapsack::groups() const {
    std::map<Lattice::Row, Group> byColumn;
    for (std::size_t index = 0; index < m_count; ++index) {
        Lattice::Row column(m_lattice.rows().size());
        std::ranges::transform(m_lattice.rows(), column.begin(),
                               [index](const Lattice::Row& row) { return row[index]; });
        byColumn[column].push_back(index);
    }
    if (byColumn.size() == m_count || byColumn.size() > m_lattice.rows().size()) {
        return std::nullopt;
    }
    std::vector<Group> found(byColumn.size());
    std::ranges::move(byColumn | std::views::values, found.begin());
    return found;
}

} // namespace polycalc::factoring
