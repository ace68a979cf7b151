#pragma once

#include "core/algebra/rational.h"

#include <vector>

namespace polycalc {

struct IntegerPower {
    Rational base;
    std::int64_t exponent;
};

/// Coprime factors of a positive whole number, found with bounded effort. Small primes are always found, and up to 40
/// digits nearly every square factor is; a large cofactor may stay composite.
std::vector<IntegerPower> partialFactorsOf(const Rational& whole);

/// Ascending, each once.
std::vector<std::int64_t> primesOf(std::int64_t number);

} // namespace polycalc
