#pragma once

#include "core/algebra/dense_polynomial.h"
#include "core/algebra/systems/groebner.h"

namespace polycalc::backend {

/// The polynomials modulo an ideal with finitely many zeros, as a vector space. Its answers are found modulo primes,
/// and stand once a further random prime agrees with them.
class QuotientRing {
public:
    /// The coefficient of each variable.
    using LinearForm = std::vector<ulong>;

    QuotientRing(const GroebnerBasis& basis, const std::vector<Monomial>& standardMonomials);

    DensePolynomial minimalPolynomialOf(const LinearForm& form) const;

    /// The form's minimal polynomial f, and for each variable the g with f′ · variable = g, both taken at the form.
    /// Nothing unless the form's powers span the ring.
    std::optional<std::vector<DensePolynomial>> parametrizationBy(const LinearForm& form) const;

private:
    /// A variable times a standard monomial, as whole multiples of the standard monomials times one fraction.
    struct Product {
        Rational scale;
        std::vector<std::pair<slong, Rational>> multiples;
    };

    std::vector<ulong> imageModulo(const nmod_t& modulus, const LinearForm& form, bool withVariables) const;

    slong m_dimension;
    /// By variable, then by standard monomial.
    std::vector<std::vector<Product>> m_products;
};

} // namespace polycalc::backend
