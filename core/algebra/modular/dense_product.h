#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

enum class ProductMethod : std::uint8_t {
    Any,         ///< FLINT's own choice is good
    AsOneNumber, ///< Kronecker's substitution, which FLINT passes over where the coefficients are long
    ByInterpolation,
    ByDigits
};

/// The quickest, by how many of the monomials up to their degrees the factors hold.
ProductMethod productMethodFor(const Polynomial& left, const Polynomial& right);

/// Evaluates both on a grid, multiplies the values and interpolates. The product's degree must be from 1 to 255.
Polynomial productByInterpolation(const Polynomial& left, const Polynomial& right);

} // namespace polycalc
