#include "core/algebra/fields/local_images.h"

#include "core/algebra/backend/flint.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace polycalc::local {

using backend::ModularPolynomial;

namespace {

using ModularFactors = backend::Owned<nmod_poly_factor_struct, nmod_poly_factor_init, nmod_poly_factor_clear>;

/// A value modulo a prime for each generator. By Hensel's lemma, the field then lies in the p-adic numbers.
class Image {
public:
    explicit Image(ulong prime) { nmod_init(&m_modulus, prime); }

    const nmod_t& modulus() const { return m_modulus; }

    bool extendTo(const Generator& generator) {
        ModularPolynomial relation(m_modulus);
        if (!map(generator.relation, generator.variable, relation)) {
            return false;
        }
        ModularFactors roots;
        nmod_poly_roots(roots, relation, 1);
        if (roots->num == 0 || roots->exp[0] != 1) {
            return false;
        }
        m_values.emplace(generator.variable, nmod_neg(nmod_poly_get_coeff_ui(roots->p, 0), m_modulus));
        return true;
    }

    /// For a polynomial with no other unknown. False where the prime divides a denominator or the leading coefficient.
    bool map(const Polynomial& polynomial, const Variable& unknown, ModularPolynomial& image) const {
        std::vector<Exponent> exponents;
        for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
            const Rational coefficient = polynomial.coefficient(term);
            const ulong denominator = fmpz_fdiv_ui(&backend::raw(coefficient)->den, m_modulus.n);
            if (denominator == 0) {
                return false;
            }
            ulong value = nmod_div(fmpz_fdiv_ui(&backend::raw(coefficient)->num, m_modulus.n), denominator, m_modulus);
            slong power = 0;
            polynomial.getExponents(term, exponents);
            for (std::size_t index = 0; index < exponents.size(); ++index) {
                if (const Variable& each = polynomial.variables()[index]; each == unknown) {
                    power = exponents[index];
                } else {
                    const ulong factor =
                        nmod_pow_ui(m_values.at(each), static_cast<ulong>(exponents[index]), m_modulus);
                    value = nmod_mul(value, factor, m_modulus);
                }
            }
            nmod_poly_set_coeff_ui(image, power, nmod_add(value, nmod_poly_get_coeff_ui(image, power), m_modulus));
        }
        return nmod_poly_degree(image) == polynomial.degree(unknown);
    }

private:
    nmod_t m_modulus{};
    std::map<Variable, ulong> m_values;
};

/// Whether one of the first images, at primes that are 1 more than a multiple of `stride`, gives the proof.
template <typename Proves>
bool anyImage(const NumberField& field, int images, ulong stride, Proves proves) {
    constexpr ulong start = 30;
    constexpr ulong candidates = 2'000'000;
    for (ulong step = start / stride + 1; step < candidates && images > 0; ++step) {
        if (n_is_prime(step * stride + 1) == 0) {
            continue;
        }
        Image image(step * stride + 1);
        if (std::ranges::all_of(field.generators(), [&image](const Generator& each) { return image.extendTo(each); })) {
            if (proves(image)) {
                return true;
            }
            --images;
        }
    }
    return false;
}

std::optional<Variable> soleUnknownOf(const Polynomial& polynomial) {
    const std::vector<Variable> unknowns = unknownsOf(polynomial);
    const bool isSole = unknowns.size() == 1 && polynomial.degree(unknowns.front()) <= limits::factoringDegree;
    return isSole ? std::optional(unknowns.front()) : std::nullopt;
}

} // namespace

bool areCoprime(const Polynomial& left, const Polynomial& right, const NumberField& field) {
    const auto x = soleUnknownOf(left);
    if (!x || x != soleUnknownOf(right)) {
        return false;
    }
    const NumberField own = field.subfield(
        [&](const Generator& each) { return left.mentions(each.variable) || right.mentions(each.variable); });
    return anyImage(own, 1, 1, [&](const Image& image) {
        ModularPolynomial a(image.modulus());
        ModularPolynomial b(image.modulus());
        return image.map(left, *x, a) && image.map(right, *x, b) && nmod_poly_resultant(a, b) != 0;
    });
}

bool isIrreducible(const Polynomial& polynomial, const NumberField& field) {
    const auto x = soleUnknownOf(polynomial);
    if (!x) {
        return false;
    }
    // The degree of a factor is a sum of degrees of factors in every image.
    const auto degree = static_cast<std::size_t>(polynomial.degree(*x));
    std::vector<bool> isPossible(degree + 1, true);
    return anyImage(field, 2 + static_cast<int>(std::min<std::size_t>(degree, 18)), 1, [&](const Image& image) {
        ModularPolynomial reduced(image.modulus());
        if (!image.map(polynomial, *x, reduced) || nmod_poly_is_squarefree(reduced) == 0) {
            return false;
        }
        ModularFactors factors;
        std::vector<slong> degrees(degree + 1);
        slong* const first = degrees.data();
        nmod_poly_factor_distinct_deg(factors, reduced, &first);
        std::vector<bool> isSum(degree + 1);
        isSum[0] = true;
        for (slong index = 0; index < factors->num; ++index) {
            const slong own = first[index];
            for (slong count = nmod_poly_degree(factors->p + index) / own; count > 0; --count) {
                std::transform(isSum.rbegin() + own, isSum.rend(), isSum.rbegin(), isSum.rbegin(), std::logical_or());
            }
        }
        for (std::size_t sum = 0; sum <= degree; ++sum) {
            isPossible[sum] = isPossible[sum] && isSum[sum];
        }
        return std::count(isPossible.begin(), isPossible.end(), true) == 2;
    });
}

bool hasNoRoot(const Polynomial& scalar, Exponent prime, const NumberField& field) {
    constexpr int images = 16;
    const auto index = static_cast<ulong>(prime);
    return anyImage(field, images, index, [&](const Image& image) {
        ModularPolynomial value(image.modulus());
        return image.map(scalar, Variable(""), value) &&
               nmod_pow_ui(nmod_poly_get_coeff_ui(value, 0), (image.modulus().n - 1) / index, image.modulus()) != 1;
    });
}

/// Each prime p gives an automorphism over the field, which multiplies the angle by p.
Exponent leastDegreeOfCosine(Exponent n, const NumberField& field) {
    constexpr int images = 24;
    std::set<Exponent> multipliers = {1, n - 1};
    anyImage(field, images, 1, [&](const Image& image) {
        const Exponent prime = static_cast<Exponent>(image.modulus().n) % n;
        for (Exponent multiplier : std::gcd(prime, n) == 1 ? multipliers : std::set<Exponent>()) {
            do {
                multiplier = multiplier * prime % n;
            } while (multipliers.insert(multiplier).second);
        }
        return multipliers.size() == n_euler_phi(static_cast<ulong>(n));
    });
    return std::ssize(multipliers) / 2;
}

} // namespace polycalc::local
