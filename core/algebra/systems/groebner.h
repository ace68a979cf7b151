#pragma once

#include "core/algebra/backend/sparse.h"
#include "core/algebra/polynomial.h"

namespace polycalc::backend {

/// An exponent for each variable of a ring.
using Monomial = std::vector<ulong>;

/// A Gröbner basis in the graded reverse lexicographic order, by Buchberger's algorithm with the criteria of Gebauer
/// and Möller.
class GroebnerBasis {
public:
    explicit GroebnerBasis(const std::vector<Variable>& variables);

    /// Adds these to the ideal.
    void add(const std::vector<Polynomial>& polynomials);

    const SharedRing& ring() const { return m_ring; }

    /// Those that no leading monomial divides, 1 first: none if the ideal has no zero, and nothing if they are
    /// infinitely many. Fails past the limit on solutions.
    std::optional<std::vector<Monomial>> standardMonomials() const;

    Sparse normalFormOf(const Monomial& monomial) const;

private:
    struct Element {
        Sparse polynomial;
        Monomial leading;
    };

    struct Pair {
        std::size_t first;
        std::size_t second;
        Monomial lcm;
    };

    Sparse termOf(const Monomial& monomial) const;
    Sparse reduced(const Sparse& polynomial) const;
    Sparse sPolynomialOf(const Pair& pair) const;
    void insert(Sparse polynomial);
    std::vector<Pair> pairsWithNewest() const;

    SharedRing m_ring;
    std::vector<Element> m_elements;
    /// Those whose leading monomial no later one divides.
    std::vector<std::size_t> m_minimal;
    std::vector<Pair> m_pairs;
};

} // namespace polycalc::backend
