#include "core/algebra/modular/residues.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/runtime.h"
#include "core/algebra/verification.h"
#include "core/base/parallel.h"

#include <array>
#include <map>
#include <mutex>

namespace polycalc::backend {
namespace {

/// Each prime of a kind is above 2 to these bits, and 1 more than a multiple of the step.
struct PrimeForm {
    std::size_t bits;
    ulong step;
};

PrimeForm formOf(PrimeKind kind) {
    constexpr auto forms = std::to_array<PrimeForm>({{25, 2}, {55, longestTransform}, {55, ulong{1} << 42U}});
    return forms.at(static_cast<std::size_t>(kind));
}

void addImages(const std::vector<ulong>& moduli, const Image& image, std::vector<Residues>& images) {
    const std::size_t known = images.size();
    images.resize(moduli.size());
    calculateInParallel(moduli.size() - known, [&](std::size_t index) {
        nmod_t modulus{};
        nmod_init(&modulus, moduli[known + index]);
        images[known + index] = image(Montgomery(modulus));
    });
    if (std::ranges::any_of(images, [&](const Residues& each) { return each.size() != images.front().size(); })) {
        throw AlgorithmFailed();
    }
}

std::vector<Integer> combinedImages(const std::vector<ulong>& moduli, const std::vector<Residues>& images) {
    constexpr std::size_t fewResidues = 10'000;
    std::vector<Integer> integers(images.front().size());
    const Chunks chunks(integers.size(), std::max<std::size_t>(fewResidues / images.size(), 50));
    calculateInParallel(chunks.size(), [&](std::size_t chunk) {
        ChineseRemainder remainders(moduli);
        Residues residues(images.size());
        for (std::size_t at = chunks.begin(chunk); at < chunks.end(chunk); ++at) {
            std::ranges::transform(images, residues.begin(), [at](const Residues& image) { return image[at]; });
            if (std::ranges::max(residues) != 0) {
                remainders.combine(integers[at], residues);
            }
        }
    });
    return integers;
}

} // namespace

std::vector<ulong> primes(std::size_t count, PrimeKind kind) {
    static std::mutex mutex;
    static std::map<PrimeKind, std::vector<ulong>> found;
    const std::scoped_lock lock(mutex);
    std::vector<ulong>& known = found[kind];
    const ulong first = (ulong{3} << (formOf(kind).bits - 1)) + 1;
    for (ulong last = known.empty() ? first : known.back(); known.size() < count;) {
        last += formOf(kind).step;
        if (n_is_prime(last) != 0) {
            known.push_back(last);
        }
    }
    return {known.begin(), known.begin() + static_cast<std::ptrdiff_t>(count)};
}

std::size_t primesFor(double bits, PrimeKind kind) {
    return static_cast<std::size_t>(std::ceil(bits)) / formOf(kind).bits + 1;
}

ulong arbitraryAfter(ulong previous, const nmod_t& modulus) {
    return nmod_pow_ui(nmod_add(previous, 0x5DEECE66D, modulus), 1001, modulus);
}

Montgomery::Montgomery(const nmod_t& modulus)
    : m_modulus(modulus), m_inverse(modulus.n), m_square(nmod_pow_ui(2, 128, modulus)) {
    while (m_inverse * modulus.n != 1) {
        m_inverse *= 2 - m_inverse * modulus.n; // Newton's method
    }
}

Residues quotientsOf(Residues dividends, const Residues& divisors, const Montgomery& arithmetic) {
    // Each dividend is multiplied by the divisors before it, and then divided by those and its own.
    ulong product = 1;
    for (std::size_t at = 0; at < dividends.size(); ++at) {
        dividends[at] = arithmetic.product(dividends[at], product);
        product = arithmetic.product(product, divisors[at]);
    }
    if (product == 0) {
        throw AlgorithmFailed();
    }
    ulong inverse = arithmetic.asFactor(nmod_inv(product, arithmetic.modulus()));
    for (std::size_t at = dividends.size(); at-- > 0;) {
        dividends[at] = arithmetic.product(dividends[at], inverse);
        inverse = arithmetic.product(inverse, divisors[at]);
    }
    return dividends;
}

ChineseRemainder::ChineseRemainder(const std::vector<ulong>& primes) {
    fmpz_comb_init(m_comb, primes.data(), std::ssize(primes));
    fmpz_comb_temp_init(m_scratch, m_comb);
}

ChineseRemainder::~ChineseRemainder() {
    fmpz_comb_temp_clear(m_scratch);
    fmpz_comb_clear(m_comb);
}

void ChineseRemainder::combine(fmpz* integer, std::span<const ulong> residues) {
    fmpz_multi_CRT_ui(integer, residues.data(), m_comb, m_scratch, 1);
}

std::vector<Integer> integersFrom(const Image& image, double bits) {
    const std::vector<ulong> moduli = primes(primesFor(bits));
    std::vector<Residues> images;
    addImages(moduli, image, images);
    return combinedImages(moduli, images);
}

std::vector<Integer> likelyIntegersFrom(const Image& image, double likelyBits, double mostBits, PrimeKind kind) {
    const auto primesNeeded = [kind](double bits) {
        constexpr double spareBits = 20;
        return primesFor(std::max(bits, 0.0) + spareBits, kind);
    };
    std::vector<Residues> images;
    // Each further round has half as many again, and an even number, for the second core.
    for (std::size_t count = primesNeeded(likelyBits);; count = (count * 3 / 4 + 1) * 2) {
        const std::vector<ulong> moduli = primes(count, kind);
        addImages(moduli, image, images);
        std::vector<Integer> integers = combinedImages(moduli, images);
        const auto isShort = [&](const Integer& each) {
            return primesNeeded(static_cast<double>(fmpz_bits(each))) <= count;
        };
        if (std::ranges::all_of(integers, isShort)) {
            return integers;
        }
        if (count >= primesNeeded(mostBits)) {
            throw AlgorithmFailed();
        }
    }
}

double bitsOf(const Polynomial& polynomial) {
    return std::abs(static_cast<double>(fmpz_mpoly_max_bits(polynomial.backendValue()->zpoly)));
}

} // namespace polycalc::backend
