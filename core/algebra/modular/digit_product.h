#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

constexpr int bitsOfDigit = 56;
/// An entry of such a table sums at most half as many products of digits, which 128 bits hold.
constexpr double largestDigitTable = 65'536;

/// Of the largest coefficient of the primitive part.
std::size_t digitCountOf(const Polynomial& polynomial);

/// Cuts the coefficients into digits, and sums the products of those in a table, with a row for each monomial of the
/// product's box. For coefficients of a few words, that is quicker than a call to GMP for each pair of terms.
Polynomial productByDigits(const Polynomial& left, const Polynomial& right);

} // namespace polycalc
