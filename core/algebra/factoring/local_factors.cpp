#include "core/algebra/factoring/local_factors.h"

#include "core/algebra/backend/integer_polynomial.h"
#include "core/algebra/backend/tasks.h"
#include "core/algebra/factoring/berlekamp.h"

#include <algorithm>
#include <cmath>
#include <deque>

namespace polycalc::factoring {
namespace {

using backend::IntegerPolynomial;
using backend::ModularPolynomial;

/// The polynomial modulo a prime. Counting its factors can be far cheaper than finding them.
class PrimeImage {
public:
    PrimeImage(const IntegerPolynomial& polynomial, ulong prime) : m_image(backend::modulusOf(prime)) {
        fmpz_poly_get_nmod_poly(m_image, polynomial);
        m_isSuitable =
            m_image->length == polynomial->length && m_image->coeffs[0] != 0 && nmod_poly_is_squarefree(m_image) != 0;
    }

    bool isSuitable() const { return m_isSuitable; }
    std::size_t factorCount() const {
        return m_kernel ? m_kernel->factorCount() : static_cast<std::size_t>(m_factors->num);
    }

    void countFactors() {
        nmod_poly_make_monic(m_image, m_image);
        if (Berlekamp::suits(m_image)) {
            m_kernel.emplace(m_image);
        } else {
            nmod_poly_factor(m_factors, m_image);
        }
    }

    const ModularFactors& factors() {
        if (m_kernel) {
            m_factors = m_kernel->factorsOf(m_image);
            m_kernel.reset();
        }
        return m_factors;
    }

private:
    ModularPolynomial m_image;
    bool m_isSuitable;
    std::optional<Berlekamp> m_kernel;
    ModularFactors m_factors;
};

class PrimeSearch {
public:
    explicit PrimeSearch(const IntegerPolynomial& polynomial)
        : m_polynomial(polynomial), m_possibleDegrees(static_cast<std::size_t>(polynomial->length), true) {
        tryPrimes(1);
        for (std::size_t before = SIZE_MAX; !isIrreducible() && (mayShowIrreducible() || mayGiveFewer(before));) {
            before = best().factorCount();
            tryPrimes(2);
        }
    }

    PrimeImage& best() { return *std::ranges::min_element(m_images, {}, &PrimeImage::factorCount); }
    bool isIrreducible() const { return std::ranges::count(m_possibleDegrees, true) == 2; }

private:
    static constexpr std::size_t mostPrimes = 9;
    static constexpr std::size_t fewFactors = 14;

    /// Long coefficients make lifting dearer than several primes.
    bool mayShowIrreducible() {
        const auto bits = static_cast<slong>(
            std::min(fmpz_bits(m_polynomial->coeffs), fmpz_bits(m_polynomial->coeffs + m_polynomial->length - 1)));
        return m_images.size() < mostPrimes && best().factorCount() <= fewFactors && bits > 2 * m_polynomial->length;
    }

    /// A prime costs about the square of the degree, and the lattice the fourth power of the number of factors.
    bool mayGiveFewer(std::size_t before) {
        constexpr double primeCost = 30;
        const std::size_t count = best().factorCount();
        return m_images.size() < mostPrimes && count < before && std::cmp_less(count + 1, m_polynomial->length) &&
               std::pow(count, 4) >
                   primeCost * static_cast<double>(m_images.size()) * std::pow(m_polynomial->length, 2);
    }

    /// Unsuitable primes come in long runs, so the steps grow.
    void tryPrimes(std::size_t count) {
        const std::size_t first = m_images.size();
        while (m_images.size() < first + count) {
            m_prime = n_nextprime(m_prime, 1);
            if (!m_images.emplace_back(m_polynomial, m_prime).isSuitable()) {
                m_images.pop_back();
                m_prime += m_prime / 8;
            }
        }
        constexpr slong lowDegree = 200;
        backend::calculateEach(count, m_polynomial->length > lowDegree, [&](std::size_t number) {
            PrimeImage& image = m_images[first + number];
            if (image.countFactors(); image.factorCount() <= fewFactors) {
                image.factors();
            }
        });
        for (std::size_t index = first; index < m_images.size(); ++index) {
            if (m_images[index].factorCount() <= fewFactors) {
                keepSumsOfDegrees(m_images[index].factors());
            }
        }
    }

    void keepSumsOfDegrees(const ModularFactors& factors) {
        std::vector<bool> sums(m_possibleDegrees.size());
        sums[0] = true;
        for (slong index = 0; index < factors->num; ++index) {
            const auto degree = static_cast<std::size_t>(nmod_poly_degree(factors->p + index));
            for (std::size_t sum = sums.size(); sum-- > degree;) {
                sums[sum] = sums[sum] || sums[sum - degree];
            }
        }
        for (std::size_t degree = 0; degree < sums.size(); ++degree) {
            m_possibleDegrees[degree] = m_possibleDegrees[degree] && sums[degree];
        }
    }

    const IntegerPolynomial& m_polynomial;
    ulong m_prime = 2;
    std::deque<PrimeImage> m_images;
    std::vector<bool> m_possibleDegrees; ///< of a true factor
};

} // namespace

LocalFactors::LocalFactors(const IntegerPolynomial& polynomial) {
    PrimeSearch search(polynomial);
    const ModularFactors& found = search.best().factors();
    m_prime = found->p->mod.n;
    fmpz_set_ui(m_modulus, m_prime);
    for (slong index = 0; index < found->num && !search.isIrreducible(); ++index) {
        fmpz_poly_set_nmod_poly(m_factors.emplace_back(), found->p + index);
    }
}

void LocalFactors::replace(std::vector<IntegerPolynomial> factors) {
    m_factors = std::move(factors);
    m_tree.reset();
}

void LocalFactors::lift(const IntegerPolynomial& polynomial, slong exponent) {
    if (!m_tree) {
        m_tree.emplace(m_factors, m_prime);
    }
    m_factors = m_tree->liftedFactors(polynomial, exponent);
    fmpz_set_ui(m_modulus, m_prime);
    fmpz_pow_ui(m_modulus, m_modulus, static_cast<ulong>(exponent));
}

} // namespace polycalc::factoring
