#pragma once

#include "core/algebra/backend/flint.h"

#include <span>
#include <vector>

namespace polycalc::backend {

/// The monomials up to a total degree, numbered by rising degree and then alphabetically from the end. That is a
/// Polynomial's order backwards, and those of a lower degree keep their numbers.
class Simplex {
public:
    Simplex(std::size_t dimension, std::size_t degree);

    std::size_t dimension() const { return m_lines.size(); }
    std::size_t degree() const { return m_counts.front().size() - 2; }
    /// How many monomials have this degree or a lower one.
    std::size_t size(std::size_t degree) const { return m_counts.front()[degree + 1]; }
    std::size_t numberOf(std::span<const ulong> exponents) const;

    /// Steps on to the monomial of the next number.
    static void advance(std::span<ulong> exponents);

    /// Runs of monomials that differ only in one variable, and are equally long.
    struct Lines {
        const std::uint32_t* numbers;
        std::size_t count;
        std::size_t stride; ///< from the start of one to the start of the next
        std::size_t length;
    };

    /// All those along an axis, up to a degree.
    std::vector<Lines> linesAlong(std::size_t axis, std::size_t upTo) const;

private:
    /// [v][d]: how many monomials in the variables from v on have a degree below d.
    std::vector<std::vector<std::size_t>> m_counts;
    std::vector<std::vector<std::uint32_t>> m_lines;
};

} // namespace polycalc::backend
