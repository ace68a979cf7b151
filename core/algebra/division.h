#pragma once

#include "core/algebra/polynomial.h"

namespace polycalc {

struct Division {
    Polynomial quotient;
    Polynomial remainder;
};

/// No term of the remainder is a multiple of the divisor's leading term. Terms lead in the normal order, or, given
/// `first`, by their exponent of that variable and then alphabetically.
Division divide(const Polynomial& dividend, const Polynomial& divisor, const std::optional<Variable>& first = {});

struct CommonDivisor {
    Polynomial divisor; ///< with coprime integer coefficients, the leading one positive
    Polynomial left;    ///< the left operand over the divisor
    Polynomial right;
};

/// The operands must not both be zero.
CommonDivisor splitCommonDivisor(const Polynomial& left, const Polynomial& right);

/// Both have coprime integer coefficients and a positive leading one. For operands with integer coefficients, that is
/// multiplied by the gcd or the lcm of their contents.
Polynomial gcd(const Polynomial& left, const Polynomial& right);
Polynomial lcm(const Polynomial& left, const Polynomial& right);

/// The polynomial with every factor taken out that it shares with the other.
Polynomial withoutFactorsOf(Polynomial polynomial, const Polynomial& other);

} // namespace polycalc
