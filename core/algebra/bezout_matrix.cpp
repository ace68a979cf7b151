#include "core/algebra/bezout_matrix.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/runtime.h"

#include <algorithm>
#include <bit>

namespace polycalc {

using backend::Sparse;

namespace {

using MatrixRow = std::vector<Polynomial>;

/// The coefficients of the polynomial times a power of the variable, from the constant one up to a degree.
MatrixRow shiftedRow(const Polynomial& polynomial, const Variable& variable, Exponent shift, Exponent degree) {
    MatrixRow row(static_cast<std::size_t>(degree) + 1);
    for (const auto& [power, coefficient] : polynomial.coefficientsIn(variable)) {
        row[static_cast<std::size_t>(power + shift)] = coefficient;
    }
    return row;
}

/// For degrees m ≥ n it has m − n rows of Sylvester's matrix, and then n of Bézout's.
std::vector<MatrixRow> bezoutMatrixOf(const Polynomial& left, const Polynomial& right, const Variable& variable) {
    const Exponent degree = left.degree(variable);
    const Exponent gap = degree - right.degree(variable);
    const auto size = static_cast<std::size_t>(degree);
    std::vector<MatrixRow> matrix;
    matrix.reserve(size);
    for (Exponent shift = 0; shift < gap; ++shift) {
        matrix.push_back(shiftedRow(right, variable, shift, degree - 1));
    }
    // Each row is x times the one before, plus the combination of the two that cancels one more of their powers.
    const MatrixRow a = shiftedRow(left, variable, 0, degree);
    const MatrixRow b = shiftedRow(right, variable, gap, degree);
    MatrixRow row(size);
    for (std::size_t power = size; matrix.size() < size; --power) {
        for (std::size_t column = size; column-- > 0;) {
            row[column] = a[power] * b[column] - b[power] * a[column] + (column > 0 ? row[column - 1] : 0);
        }
        matrix.push_back(row);
    }
    return matrix;
}

/// A set of columns, as bits, has a minor in as many of the first rows.
using Minors = std::vector<std::optional<Sparse>>;

Sparse expandedMinor(std::size_t columns, const std::vector<Sparse>& lastRow, const Minors& minors) {
    Sparse sum(lastRow.front().ring());
    Sparse product(sum.ring());
    for (std::size_t column = 0; column < lastRow.size(); ++column) {
        const std::size_t bit = std::size_t{1} << column;
        if (const auto& minor = minors[columns ^ bit]; (columns & bit) != 0 && minor) {
            fmpq_mpoly_mul(product, lastRow[column], *minor, sum.context());
            const bool isPositive = std::popcount(columns >> column) % 2 == 1;
            (isPositive ? fmpq_mpoly_add : fmpq_mpoly_sub)(sum, sum, product, sum.context());
        }
    }
    return sum;
}

Polynomial determinantByMinors(const std::vector<MatrixRow>& matrix, const backend::SharedRing& ring) {
    Minors minors(std::size_t{1} << matrix.size());
    minors.front().emplace(Polynomial(1).backendValue().in(ring));
    for (int size = 1; const MatrixRow& row : matrix) {
        std::vector<Sparse> entries;
        entries.reserve(row.size());
        for (const Polynomial& entry : row) {
            entries.push_back(entry.backendValue().in(ring));
        }
        Minors larger(minors.size());
        calculateInParallel(larger.size(), [&](std::size_t columns) {
            if (std::popcount(columns) == size) {
                larger[columns].emplace(expandedMinor(columns, entries, minors));
            }
        });
        minors.swap(larger);
        ++size;
    }
    std::optional<Sparse>& whole = minors.back();
    return whole ? Polynomial(std::move(*whole)) : Polynomial();
}

} // namespace

bool suitsResultantByMinors(const Polynomial& left, const Polynomial& right, const Variable& variable) {
    constexpr Exponent lowestDegree = 3;
    constexpr Exponent highestDegree = 12;
    constexpr std::size_t fewVariables = 3;
    constexpr std::size_t fewTerms = 11;
    const auto [low, high] = std::minmax({left.degree(variable), right.degree(variable)});
    return low >= lowestDegree && high <= highestDegree && left.termCount() + right.termCount() > fewTerms &&
           backend::commonRing(left, right)->width() > fewVariables;
}

Polynomial resultantByMinors(const Polynomial& left, const Polynomial& right, const Variable& variable) {
    if (left.degree(variable) < right.degree(variable)) {
        const Polynomial swapped = resultantByMinors(right, left, variable); // NOLINT(*-suspicious-call-argument)
        return left.degree(variable) * right.degree(variable) % 2 == 0 ? swapped : -swapped;
    }
    return determinantByMinors(bezoutMatrixOf(left, right, variable), backend::commonRing(left, right));
}

} // namespace polycalc
