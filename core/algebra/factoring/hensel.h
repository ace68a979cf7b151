#pragma once

#include "core/algebra/backend/flint.h"

#include <vector>

namespace polycalc::factoring {

/// Hensel's lifting of monic, coprime factors from a prime to its powers. They are the leaves of a tree of products,
/// and each step doubles the digits from the root down. Unlike FLINT's, it divides by multiplying, and on all cores.
class HenselTree {
public:
    /// Only their images modulo the prime count.
    HenselTree(const std::vector<backend::IntegerPolynomial>& factors, ulong prime);

    /// Modulo this power of the prime, and in their first order. A later call goes on from there.
    std::vector<backend::IntegerPolynomial> liftedFactors(const backend::IntegerPolynomial& polynomial, slong exponent);

private:
    struct Node {
        backend::IntegerPolynomial product;
        // The rest is for a node with children, of which the first has the lower degree.
        std::size_t first = 0;
        std::size_t second = 0;
        // These two lag one step behind.
        backend::IntegerPolynomial inverse{};    ///< of the second, modulo the first
        backend::IntegerPolynomial reciprocal{}; ///< the power series 1 over the reversed first
    };

    void join(std::size_t first, std::size_t second);
    void liftTo(const backend::IntegerPolynomial& polynomial, slong exponent);
    void liftInverses(Node& node, const backend::Integer& modulus) const;
    void liftChildren(const Node& node, const backend::Integer& modulus, const backend::Integer& gain);

    ulong m_prime;
    slong m_exponent = 1;
    std::size_t m_leafCount;
    /// The leaves first, and the root last.
    std::vector<Node> m_nodes;
};

} // namespace polycalc::factoring
