#include "core/algebra/factoring/hensel.h"

#include "core/algebra/backend/integer_polynomial.h"
#include "core/algebra/backend/tasks.h"

#include <map>

namespace polycalc::factoring {
namespace {

using backend::Integer;
using backend::IntegerPolynomial;
using backend::ModularPolynomial;

Integer primePower(ulong prime, slong exponent) {
    Integer power;
    fmpz_set_ui(power, prime);
    fmpz_pow_ui(power, power, static_cast<ulong>(exponent));
    return power;
}

/// Arithmetic modulo a number and a monic polynomial. A quotient is a product with the series 1/(reversed divisor).
struct MonicDivisor {
    const IntegerPolynomial& divisor;
    const IntegerPolynomial& reciprocal;
    const Integer& modulus;

    IntegerPolynomial reduced(IntegerPolynomial polynomial) const {
        fmpz_poly_scalar_mod_fmpz(polynomial, polynomial, modulus);
        return polynomial;
    }

    IntegerPolynomial product(const IntegerPolynomial& left, const IntegerPolynomial& right) const {
        IntegerPolynomial result;
        fmpz_poly_mul(result, left, right);
        return reduced(std::move(result));
    }

    IntegerPolynomial quotient(const IntegerPolynomial& dividend) const {
        const slong length = std::max<slong>(0, dividend->length - divisor->length + 1);
        IntegerPolynomial result;
        fmpz_poly_shift_right(result, dividend, divisor->length - 1);
        fmpz_poly_reverse(result, result, length);
        fmpz_poly_mullow(result, result, reciprocal, length);
        fmpz_poly_reverse(result, result, length);
        return reduced(std::move(result));
    }

    IntegerPolynomial remainder(const IntegerPolynomial& dividend) const {
        IntegerPolynomial result;
        fmpz_poly_mullow(result, quotient(dividend), divisor, divisor->length - 1);
        fmpz_poly_sub_series(result, dividend, result, divisor->length - 1);
        return reduced(std::move(result));
    }
};

/// Newton's step from u to u·(2 - au) doubles the digits of an inverse.
void subtractFromTwo(IntegerPolynomial& polynomial) {
    fmpz_poly_neg(polynomial, polynomial);
    fmpz_poly_add_si(polynomial, polynomial, 2);
}

} // namespace

/// Joining the two of the lowest degrees keeps large factors near the root, as in Huffman's code.
HenselTree::HenselTree(const std::vector<IntegerPolynomial>& factors, ulong prime)
    : m_prime(prime), m_leafCount(factors.size()), m_nodes(factors.size()) {
    std::multimap<slong, std::size_t> byLength;
    for (std::size_t index = 0; index < m_leafCount; ++index) {
        fmpz_poly_scalar_mod_fmpz(m_nodes[index].product, factors[index], primePower(prime, 1));
        byLength.emplace(factors[index]->length, index);
    }
    while (byLength.size() > 1) {
        const std::size_t first = byLength.extract(byLength.begin()).mapped();
        join(first, byLength.extract(byLength.begin()).mapped());
        byLength.emplace(m_nodes.back().product->length, m_nodes.size() - 1);
    }
}

void HenselTree::join(std::size_t first, std::size_t second) {
    const nmod_t modulus = backend::modulusOf(m_prime);
    ModularPolynomial g(modulus);
    ModularPolynomial h(modulus);
    ModularPolynomial result(modulus);
    fmpz_poly_get_nmod_poly(g, m_nodes[first].product);
    fmpz_poly_get_nmod_poly(h, m_nodes[second].product);
    Node& node = m_nodes.emplace_back(Node{{}, first, second});
    nmod_poly_mul(result, g, h);
    fmpz_poly_set_nmod_poly_unsigned(node.product, result);
    nmod_poly_invmod(result, h, g);
    fmpz_poly_set_nmod_poly_unsigned(node.inverse, result);
    nmod_poly_reverse(g, g, g->length);
    nmod_poly_inv_series(result, g, h->length);
    fmpz_poly_set_nmod_poly_unsigned(node.reciprocal, result);
}

std::vector<IntegerPolynomial> HenselTree::liftedFactors(const IntegerPolynomial& polynomial, slong exponent) {
    liftTo(polynomial, exponent);
    std::vector<IntegerPolynomial> factors(m_leafCount);
    for (std::size_t index = 0; index < m_leafCount; ++index) {
        fmpz_poly_set(factors[index], m_nodes[index].product);
    }
    return factors;
}

void HenselTree::liftTo(const IntegerPolynomial& polynomial, slong exponent) {
    if (exponent <= m_exponent) {
        return;
    }
    liftTo(polynomial, (exponent + 1) / 2);
    const Integer modulus = primePower(m_prime, m_exponent);
    const Integer gain = primePower(m_prime, exponent - m_exponent);
    const Integer target = primePower(m_prime, exponent);
    Integer inverse;
    fmpz_invmod(inverse, polynomial->coeffs + polynomial->length - 1, target);
    IntegerPolynomial& root = m_nodes.back().product;
    fmpz_poly_scalar_mul_fmpz(root, polynomial, inverse);
    fmpz_poly_scalar_mod_fmpz(root, root, target);

    // The inverses need only the factors as they are now, so all nodes can work at once.
    const bool isCostly = polynomial->length * static_cast<slong>(fmpz_bits(modulus)) > 30'000;
    if (m_exponent > 1) {
        backend::calculateEach(m_nodes.size() - m_leafCount, isCostly, [&](std::size_t number) {
            liftInverses(m_nodes[m_nodes.size() - 1 - number], modulus);
        });
    }
    for (std::vector<Node*> level{&m_nodes.back()}; m_leafCount > 1 && !level.empty();) {
        backend::calculateEach(level.size(), isCostly,
                               [&](std::size_t index) { liftChildren(*level[index], modulus, gain); });
        for (const Node* parent : std::exchange(level, {})) {
            for (const std::size_t child : {parent->second, parent->first}) {
                if (child >= m_leafCount) {
                    level.push_back(&m_nodes[child]);
                }
            }
        }
    }
    m_exponent = exponent;
}

void HenselTree::liftInverses(Node& node, const Integer& modulus) const {
    const IntegerPolynomial& h = m_nodes[node.second].product;
    const MonicDivisor g{m_nodes[node.first].product, node.reciprocal, modulus};
    IntegerPolynomial step;
    fmpz_poly_reverse(step, g.divisor, g.divisor->length);
    fmpz_poly_mullow(step, step, node.reciprocal, h->length);
    subtractFromTwo(step);
    step = g.reduced(std::move(step));
    fmpz_poly_mullow(step, step, node.reciprocal, h->length);
    node.reciprocal = g.reduced(std::move(step));

    step = g.remainder(g.product(g.remainder(h), node.inverse));
    subtractFromTwo(step);
    node.inverse = g.remainder(g.product(step, node.inverse));
}

/// With f = gh + me, the factors g + ma and h + mb need ah + bg = e.
void HenselTree::liftChildren(const Node& node, const Integer& modulus, const Integer& gain) {
    IntegerPolynomial& h = m_nodes[node.second].product;
    const MonicDivisor g{m_nodes[node.first].product, node.reciprocal, gain};
    IntegerPolynomial e;
    fmpz_poly_mul(e, g.divisor, h);
    fmpz_poly_sub(e, node.product, e);
    fmpz_poly_scalar_divexact_fmpz(e, e, modulus);
    e = g.reduced(std::move(e));
    const IntegerPolynomial a = g.remainder(g.product(g.remainder(e), node.inverse));
    fmpz_poly_sub(e, e, g.product(a, h));
    fmpz_poly_scalar_addmul_fmpz(h, g.quotient(e), modulus);
    fmpz_poly_scalar_addmul_fmpz(m_nodes[node.first].product, a, modulus);
}

} // namespace polycalc::factoring
