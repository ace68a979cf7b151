#pragma once

#include "core/algebra/rational.h"

namespace polycalc {

/// A number in the form ±d.ddd × 10^exponent.
struct Decimal {
    bool negative = false;
    std::string digits = "0";
    std::int64_t exponent = 0;
    /// An exact one has no zeros at its end; a rounded one has all the digits asked for.
    bool isExact = true;

    Rational value() const;
    /// Whether it is best written with a power of ten: very small, very large, or in need of unknown digits.
    bool needsPowerOfTen() const;
    /// With no sign: "0.0125", or the "1.25" before a power of ten.
    std::string significand() const;
    /// "-0.0125" or "1.25e-20"
    std::string toString() const;
};

/// To a number of significant digits; halves go away from zero.
Decimal roundToDigits(const Rational& value, int digits);

} // namespace polycalc
