#pragma once

#include "core/algebra/factoring/lattice.h"
#include "core/algebra/factoring/local_factors.h"

#include <optional>

namespace polycalc::factoring {

/// Van Hoeij's way to tell which local factors of f belong together.
///
/// A true factor g is a vector of 0s and 1s, which picks its local factors. Their f·g′/g add up to its own, whose
/// coefficients are far smaller than the modulus. Each coefficient thus makes a column of a lattice in which the true
/// factors are short vectors, and rows that no short vector needs are dropped.
class Knapsack {
public:
    /// The numbers of local factors that all divide the same irreducible factor.
    using Group = std::vector<std::size_t>;

    explicit Knapsack(std::size_t factorCount);

    /// The size of a modulus with which it is likely to succeed.
    static slong bitsFor(const backend::IntegerPolynomial& polynomial, std::size_t factorCount);

    /// Fewer groups than factors, or nothing if the modulus is too small for that. Then lift them and ask again.
    std::optional<std::vector<Group>> groupsOf(const LocalFactors& local, const backend::IntegerPolynomial& polynomial);

private:
    bool addColumn(std::vector<backend::Integer> residues, const backend::Integer& modulus, slong bits);
    Lattice::Row combined(const Lattice::Row& numbers) const;
    bool exceedsRounding(const Lattice::Row& column) const;
    std::optional<std::vector<Group>> groups() const;

    std::size_t m_count;
    /// Stands for 1 in the lattice, and bounds a true factor's entry in every column.
    std::int64_t m_unit;
    Lattice m_lattice;
    /// How many columns in a row may bring nothing before it asks for a larger modulus.
    slong m_patience = 64;
};

} // namespace polycalc::factoring
