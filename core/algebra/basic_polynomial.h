#pragma once

#include "core/algebra/rational.h"

namespace polycalc {

using Exponent = std::int64_t;

/// What both kinds of polynomial offer. For p in x, n > p.degree() and b ≠ 0, p.withTerm(n, b) = b·xⁿ + p is not zero,
/// and has the degree n, the leading coefficient b and the rest p. Zero has the degree 0.
template <typename P>
concept BasicPolynomial = std::regular<P> && requires(const P p, Exponent n, const Rational& b) {
    { P::zero() } -> std::same_as<P>;
    { p.isZero() } -> std::same_as<bool>;
    { p.withTerm(n, b) } -> std::same_as<P>;
    { p.degree() } -> std::same_as<Exponent>;
    { p.leadingCoefficient() } -> std::same_as<Rational>;
    { p.rest() } -> std::same_as<P>;
};

} // namespace polycalc
