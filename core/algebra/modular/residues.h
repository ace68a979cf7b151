#pragma once

#include "core/algebra/backend/flint.h"
#include "core/algebra/polynomial.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <span>
#include <vector>

namespace polycalc::backend {

/// Numbers modulo a prime.
using Residues = std::vector<ulong>;

enum class PrimeKind : std::uint8_t {
    Short, ///< of 26 bits: a double holds a sum of two products exactly
    Long,  ///< of 56 bits: 128 bits hold a sum of 256 products
    Smooth ///< long, and 1 more than a product of small primes, which makes logarithms quick
};

/// Each long prime has roots of unity of this order.
constexpr std::size_t longestTransform = std::size_t{1} << 24U;
/// In bits. Taking residues costs the square of an integer's length, which past this outweighs what they save.
constexpr double longestModularInteger = 20'000;

/// The first so many of the primes that the modular algorithms use.
std::vector<ulong> primes(std::size_t count, PrimeKind kind = PrimeKind::Long);
/// How many of them fix an integer of so many bits, and its sign.
std::size_t primesFor(double bits, PrimeKind kind = PrimeKind::Long);

/// The next of a row of residues that are special for no polynomial that anyone types.
ulong arbitraryAfter(ulong previous, const nmod_t& modulus);

/// From below twice the prime to below it, with no branch to mispredict.
inline ulong belowPrime(ulong number, ulong prime) {
    return std::min(number, number - prime);
}

/// Montgomery's reduction, which is quicker than a remainder, and leaves a factor of 2⁻⁶⁴.
class Montgomery {
public:
    explicit Montgomery(const nmod_t& modulus);

    const nmod_t& modulus() const { return m_modulus; }

    /// For a sum of up to 256 products.
    ulong reduced(__uint128_t sum) const {
        const ulong multiplier = static_cast<ulong>(sum) * m_inverse;
        const auto excess = static_cast<ulong>(__uint128_t{multiplier} * m_modulus.n >> 64U);
        const ulong difference = static_cast<ulong>(sum >> 64U) - excess;
        return std::min(difference, difference + m_modulus.n);
    }
    ulong product(ulong a, ulong b) const { return reduced(__uint128_t{a} * b); }
    /// Times 2⁶⁴, so that a `product` with it is the plain one.
    ulong asFactor(ulong residue) const { return product(residue, m_square); }

private:
    nmod_t m_modulus;
    ulong m_inverse; ///< of the prime, modulo 2⁶⁴
    ulong m_square;  ///< of 2⁶⁴
};

/// Term by term, at the cost of one inversion. Throws AlgorithmFailed if a divisor is 0.
Residues quotientsOf(Residues dividends, const Residues& divisors, const Montgomery& arithmetic);

/// Finds an integer from its residues, as the one nearest 0. Each thread needs its own.
class ChineseRemainder {
public:
    explicit ChineseRemainder(const std::vector<ulong>& primes);
    ChineseRemainder(const ChineseRemainder&) = delete;
    ChineseRemainder& operator=(const ChineseRemainder&) = delete;
    ~ChineseRemainder();

    void combine(fmpz* integer, std::span<const ulong> residues);

private:
    fmpz_comb_t m_comb;
    fmpz_comb_temp_t m_scratch;
};

/// Gives a list of integers modulo a prime. It is called on several threads.
using Image = std::function<Residues(const Montgomery&)>;

/// The integers, none of which has more than so many bits.
std::vector<Integer> integersFrom(const Image& image, double bits);
/// Adds primes until the integers fall well short of their product, which wrong ones hardly ever do.
/// Throws AlgorithmFailed if they pass `mostBits`, or if the images differ in length.
std::vector<Integer> likelyIntegersFrom(const Image& image, double likelyBits, double mostBits,
                                        PrimeKind kind = PrimeKind::Long);

/// Of the largest coefficient of the primitive part.
double bitsOf(const Polynomial& polynomial);

} // namespace polycalc::backend
