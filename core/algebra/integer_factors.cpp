#include "core/algebra/integer_factors.h"

#include "core/algebra/backend/flint.h"

#include <algorithm>
#include <array>
#include <span>

// fmpz_factor and fmpz_factor_smooth are off limits: in FLINT 2.9 they may start the quadratic sieve, which writes a
// file into the current folder, and crashes where it cannot.
namespace polycalc {

using backend::Integer;

namespace {

using IntegerFactors = backend::Owned<fmpz_factor_struct, fmpz_factor_init, fmpz_factor_clear>;
#if __FLINT_RELEASE >= 30200
using RandomState = backend::Owned<flint_rand_struct, flint_rand_init, flint_rand_clear>;
#else
using RandomState = backend::Owned<flint_rand_s, flint_randinit, flint_randclear>;
#endif

/// By Lenstra's elliptic curves. They are the same on every run, and so is the answer.
bool findDivisor(fmpz* divisor, const fmpz* composite, bool isThorough) {
    struct Stage {
        ulong bound;
        int curves;
    };
    // The last reaches 14 digits, the most that the smallest prime of p²q can have below 40 digits.
    constexpr auto stages = std::to_array<Stage>({{50, 4}, {200, 8}, {600, 16}, {2000, 32}});
    RandomState random;
    for (const auto& [bound, curves] : std::span(stages).first(isThorough ? stages.size() : 1)) {
        for (int curve = 0; curve < curves; ++curve) {
            if (fmpz_factor_ecm(divisor, 1, bound, 100 * bound, random, composite) != 0 &&
                fmpz_cmp_ui(divisor, 1) > 0 && fmpz_cmp(divisor, composite) < 0 &&
                fmpz_divisible(composite, divisor) != 0) {
                return true;
            }
        }
    }
    return false;
}

void appendFactors(IntegerFactors& factors, const fmpz* number, ulong exponent) {
    constexpr std::size_t easyDigits = 40;
    constexpr std::size_t feasibleDigits = 1000;
    const std::size_t digits = fmpz_sizeinbase(number, 10);
    Integer part;
    if (fmpz_abs_fits_ui(number) != 0) {
        n_factor_t primes;
        n_factor_init(&primes);
        n_factor(&primes, fmpz_get_ui(number), 0);
        for (int index = 0; index < primes.num; ++index) {
            _fmpz_factor_append_ui(factors, primes.p[index], exponent * static_cast<ulong>(primes.exp[index]));
        }
    } else if (fmpz_is_square(number) != 0) {
        fmpz_sqrt(part, number);
        appendFactors(factors, part, 2 * exponent);
    } else if (const int index = digits <= feasibleDigits ? fmpz_is_perfect_power(part, number) : 0) {
        appendFactors(factors, part, static_cast<ulong>(index) * exponent);
    } else if (digits <= feasibleDigits && fmpz_is_probabprime(number) == 0 &&
               findDivisor(part, number, digits <= easyDigits)) {
        Integer rest;
        appendFactors(factors, part, exponent * static_cast<ulong>(fmpz_remove(rest, number, part)));
        appendFactors(factors, rest, exponent);
    } else {
        _fmpz_factor_append(factors, number, exponent);
    }
}

} // namespace

std::vector<IntegerPower> partialFactorsOf(const Rational& whole) {
    constexpr ulong largestTrialPrime = 30'000;
    IntegerFactors factors;
    Integer rest;
    Integer prime;
    fmpz_set(rest, &backend::raw(whole)->num);
    for (ulong each = 2; each < largestTrialPrime && fmpz_abs_fits_ui(rest) == 0; each = n_nextprime(each, 0)) {
        if (fmpz_fdiv_ui(rest, each) == 0) {
            fmpz_set_ui(prime, each);
            _fmpz_factor_append_ui(factors, each, static_cast<ulong>(fmpz_remove(rest, rest, prime)));
        }
    }
    appendFactors(factors, rest, 1);
    IntegerFactors coprime;
    fmpz_factor_refine(coprime, factors);
    std::vector<IntegerPower> powers;
    powers.reserve(static_cast<std::size_t>(coprime->num));
    for (slong index = 0; index < coprime->num; ++index) {
        powers.push_back({backend::rationalOf(coprime->p + index), static_cast<std::int64_t>(coprime->exp[index])});
    }
    return powers;
}

std::vector<std::int64_t> primesOf(std::int64_t number) {
    std::vector<std::int64_t> primes;
    for (const IntegerPower& each : partialFactorsOf(number)) {
        primes.push_back(each.base.toInteger().value_or(number));
    }
    std::ranges::sort(primes);
    return primes;
}

} // namespace polycalc
