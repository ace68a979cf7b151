#pragma once

#include <cstdint>
#include <vector>

namespace polycalc::factoring {

/// A basis of a lattice with short entries. Doubles steer its reduction, which is many times faster than FLINT's, but
/// every change to it is exact. It throws AlgorithmFailed where an entry would pass 2⁵³.
class Lattice {
public:
    using Row = std::vector<std::int64_t>;

    /// They must be independent.
    explicit Lattice(std::vector<Row> rows) : m_rows(std::move(rows)) {}

    const std::vector<Row>& rows() const { return m_rows; }
    std::int64_t largestEntry() const;

    /// A column that counts modulo `modulus`, for which the basis gets a new first row.
    void addColumn(const Row& entries, std::int64_t modulus);
    void setLastColumn(const Row& entries);

    /// By the algorithm of Lenstra, Lenstra and Lovász.
    void reduce();
    /// After `reduce`, drops the last rows that are proven to have no part in any vector up to this squared length.
    void keepShortVectors(std::int64_t squaredLength);

private:
    void orthogonalize();
    void shorten(std::size_t row, std::size_t by);
    void swapWithPrevious(std::size_t row);

    std::vector<Row> m_rows;
    /// Each row in the orthonormal basis of Gram and Schmidt: a lower triangle.
    std::vector<std::vector<double>> m_coordinates;
    /// For each row, a bound on its entries.
    std::vector<double> m_bounds;
};

} // namespace polycalc::factoring
