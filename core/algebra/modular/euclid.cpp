#include "core/algebra/modular/euclid.h"

namespace polycalc::backend {
namespace {

/// With a quotient of two terms at most, this takes one pass. Returns what the remainder is multiplied by.
ulong takeLinearMultiple(Residues& dividend, const Residues& divisor, const Montgomery arithmetic) {
    const nmod_t& modulus = arithmetic.modulus();
    const std::size_t degree = divisor.size() - 1;
    dividend.resize(degree + 2);
    const ulong leading = divisor[degree];
    const ulong scale = arithmetic.product(leading, leading);
    const ulong linear = nmod_neg(arithmetic.product(dividend.back(), leading), modulus);
    const ulong constant = nmod_sub(arithmetic.product(dividend.back(), divisor[degree - 1]),
                                    arithmetic.product(dividend[degree], leading), modulus);
    dividend.resize(degree);
    ulong lower = 0;
    for (std::size_t at = 0; at < degree; ++at) {
        const ulong own = divisor[at];
        dividend[at] = arithmetic.reduced(__uint128_t{scale} * dividend[at] + __uint128_t{constant} * own +
                                          __uint128_t{linear} * lower);
        lower = own;
    }
    return arithmetic.reduced(scale);
}

/// Leaves a multiple of the remainder by a divisor that is not constant, and returns the factor.
ulong takeRemainder(Residues& dividend, const Residues& divisor, const Montgomery& arithmetic) {
    ulong factor = 1;
    if (dividend.size() > divisor.size() + 1) {
        Residues remainder(divisor.size() - 1);
        _nmod_poly_rem(remainder.data(), dividend.data(), std::ssize(dividend), divisor.data(), std::ssize(divisor),
                       arithmetic.modulus());
        dividend.assign(remainder.begin(), remainder.end());
    } else if (dividend.size() >= divisor.size()) {
        factor = takeLinearMultiple(dividend, divisor, arithmetic);
    }
    while (!dividend.empty() && dividend.back() == 0) {
        dividend.pop_back();
    }
    return factor;
}

/// The exponents of all steps together are of the order of the degrees.
ulong timesPower(ulong value, ulong base, std::size_t exponent, const Montgomery& arithmetic) {
    for (const ulong factor = arithmetic.asFactor(base); exponent > 0; --exponent) {
        value = arithmetic.product(value, factor);
    }
    return value;
}

} // namespace

ModularFraction resultantModulo(Residues& left, Residues& right, const Montgomery& arithmetic) {
    ModularFraction result{1, 1};
    // A remainder's factor counts once for each degree of its divisor, which is once for each degree yet to be lost.
    ulong factors = 1;
    for (; right.size() > 1; left.swap(right)) {
        const std::size_t before = left.size();
        if (before % 2 == 0 && right.size() % 2 == 0) {
            result.numerator = nmod_neg(result.numerator, arithmetic.modulus());
        }
        factors = timesPower(factors, takeRemainder(left, right, arithmetic), 1, arithmetic);
        if (left.empty()) {
            return {0, 1};
        }
        result.numerator = timesPower(result.numerator, right.back(), before - left.size(), arithmetic);
        result.denominator = timesPower(result.denominator, factors, right.size() - left.size(), arithmetic);
    }
    result.numerator = timesPower(result.numerator, right.back(), left.size() - 1, arithmetic);
    return result;
}

} // namespace polycalc::backend
