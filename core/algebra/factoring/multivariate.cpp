#include "core/algebra/factoring/multivariate.h"

#include "core/algebra/backend/integer_polynomial.h"
#include "core/algebra/factoring/shear.h"
#include "core/algebra/factoring/sparse_lifting.h"
#include "core/algebra/factoring/univariate.h"
#include "core/algebra/polynomial_builder.h"
#include "core/algebra/verification.h"

#include <algorithm>
#include <random>

namespace polycalc::factoring {
namespace {

using backend::Integer;
using backend::IntegerPolynomial;

/// Less the least of each, so that they start at 0. Returns the highest that are left.
Exponents startAtZero(std::vector<Exponents>& terms) {
    Exponents highest(terms.front().size());
    for (std::size_t variable = 0; variable < highest.size(); ++variable) {
        const auto exponentOf = [variable](const Exponents& term) { return term[variable]; };
        const Exponent lowest = exponentOf(*std::ranges::min_element(terms, {}, exponentOf));
        for (Exponents& term : terms) {
            term[variable] -= lowest;
            highest[variable] = std::max(highest[variable], term[variable]);
        }
    }
    return highest;
}

/// The values of monomials at a point, modulo a prime.
class PowersOfPoint {
public:
    PowersOfPoint(const std::vector<ulong>& point, const Exponents& degrees, const nmod_t& modulus)
        : m_modulus(modulus) {
        for (const ulong value : point) {
            const auto degree = static_cast<ulong>(degrees[m_powers.size()]);
            std::vector<ulong>& powers =
                m_powers.emplace_back(1, nmod_pow_ui(nmod_inv(value, modulus), degree, modulus));
            while (powers.size() <= 2 * degree) {
                powers.push_back(nmod_mul(powers.back(), value, modulus));
            }
        }
    }

    /// The number times the monomial, or for the sign -1 over it.
    ulong times(ulong number, const Exponents& exponents, int sign) const {
        for (std::size_t variable = 0; const std::vector<ulong>& powers : m_powers) {
            const auto index = static_cast<std::size_t>(std::ssize(powers) / 2 + sign * exponents[variable++]);
            number = nmod_mul(number, powers[index], m_modulus);
        }
        return number;
    }

private:
    nmod_t m_modulus;
    std::vector<std::vector<ulong>> m_powers; ///< from minus the degree up
};

ModularTerms monicTermsOf(const IntegerPolynomial& polynomial, std::size_t variables, const nmod_t& modulus) {
    backend::ModularPolynomial image(modulus);
    fmpz_poly_get_nmod_poly(image, polynomial);
    nmod_poly_make_monic(image, image);
    ModularTerms terms;
    for (slong power = 0; power < image->length; ++power) {
        if (image->coeffs[power] != 0) {
            terms.emplace_back(ModularTerm{Exponents(variables), image->coeffs[power]}).exponents[0] = power;
        }
    }
    return terms;
}

/// A factor as far as the primes so far tell it, with the leading coefficient of the whole.
struct FactorResidues {
    std::vector<Exponents> terms;
    std::vector<Integer> coefficients;
};

class ShearedPolynomial {
public:
    ShearedPolynomial(const Polynomial& polynomial, Shear shear, std::vector<Exponents> terms)
        : m_polynomial(polynomial), m_shear(std::move(shear)), m_terms(std::move(terms)) {
        for (Exponents& term : m_terms) {
            term = m_shear.applied(std::move(term));
            m_coefficients.push_back(polynomial.coefficient(m_coefficients.size()));
            m_bits = std::max(m_bits, fmpz_bits(coefficient(m_coefficients.size() - 1)));
        }
        m_degrees = startAtZero(m_terms);
        m_leading = static_cast<std::size_t>(std::ranges::max_element(m_terms) - m_terms.begin());
    }

    Exponent highestDegree() const { return std::ranges::max(m_degrees); }

    /// The point has a number for each variable but the main one, for which it has 1.
    std::optional<Factors> factorsAt(const std::vector<ulong>& point) const {
        IntegerPolynomial image = imageAt(point);
        if (fmpz_is_zero(image->coeffs) != 0 || fmpz_poly_is_squarefree(image) == 0) {
            throw AlgorithmFailed();
        }
        const std::vector<IntegerPolynomial> starts = factorsByLifting(std::move(image)).irreducible;
        if (starts.size() == 1) {
            return Factors{{m_polynomial, 1}};
        }
        if (constexpr Exponent highest = 600; highestDegree() > highest) { // images in two variables are dense
            return std::nullopt;
        }
        std::vector<FactorResidues> residues(starts.size());
        Integer product;
        fmpz_one(product);
        for (ulong prime = ulong{1} << (FLINT_BITS - 6); fmpz_bits(product) < 2 * m_bits + FLINT_BITS;) {
            prime = n_nextprime(prime, 1);
            if (fmpz_fdiv_ui(coefficient(m_leading), prime) == 0) {
                continue;
            }
            addPrime(residues, product, starts, point, backend::modulusOf(prime));
            fmpz_mul_ui(product, product, prime);
            Factors factors(residues.size());
            std::ranges::transform(residues, factors.begin(), [this](const auto& each) { return factorOf(each); });
            if (isProduct(m_polynomial, factors)) {
                return factors;
            }
        }
        throw AlgorithmFailed();
    }

private:
    const fmpz* coefficient(std::size_t term) const { return &backend::raw(m_coefficients[term])->num; }

    IntegerPolynomial imageAt(const std::vector<ulong>& point) const {
        std::vector<std::vector<Integer>> powers(point.size());
        for (std::size_t variable = 1; variable < point.size(); ++variable) {
            fmpz_one(powers[variable].emplace_back());
            for (std::size_t power = 0; std::cmp_less(power, m_degrees[variable]); ++power) {
                Integer& next = powers[variable].emplace_back();
                fmpz_mul_ui(next, powers[variable][power], point[variable]);
            }
        }
        IntegerPolynomial image;
        fmpz_poly_set_coeff_ui(image, static_cast<slong>(m_degrees[0]), 1);
        fmpz_zero(image->coeffs + m_degrees[0]);
        Integer value;
        for (std::size_t term = 0; term < m_terms.size(); ++term) {
            fmpz_set(value, coefficient(term));
            for (std::size_t variable = 1; variable < point.size(); ++variable) {
                fmpz_mul(value, value, powers[variable][static_cast<std::size_t>(m_terms[term][variable])]);
            }
            fmpz_add(image->coeffs + m_terms[term][0], image->coeffs + m_terms[term][0], value);
        }
        fmpz_poly_primitive_part(image, image);
        return image;
    }

    /// Over its leading coefficient and monomial, and with the variables scaled to make the point 1.
    ModularTerms monicTerms(const PowersOfPoint& powers, const nmod_t& modulus) const {
        const ulong inverse = nmod_inv(fmpz_fdiv_ui(coefficient(m_leading), modulus.n), modulus);
        ModularTerms terms(m_terms.size());
        for (std::size_t index = 0; index < terms.size(); ++index) {
            Exponents& exponents = terms[index].exponents = m_terms[index];
            std::transform(exponents.begin() + 1, exponents.end(), m_terms[m_leading].begin() + 1,
                           exponents.begin() + 1, std::minus());
            terms[index].coefficient =
                powers.times(nmod_mul(fmpz_fdiv_ui(coefficient(index), modulus.n), inverse, modulus), exponents, 1);
        }
        return terms;
    }

    void addPrime(std::vector<FactorResidues>& residues, const Integer& product,
                  const std::vector<IntegerPolynomial>& starts, const std::vector<ulong>& point,
                  const nmod_t& modulus) const {
        std::vector<ModularTerms> factors(starts.size());
        std::ranges::transform(starts, factors.begin(),
                               [&](const auto& start) { return monicTermsOf(start, point.size(), modulus); });
        const PowersOfPoint powers(point, m_degrees, modulus);
        const ulong leading = fmpz_fdiv_ui(coefficient(m_leading), modulus.n);
        for (std::size_t index = 0;
             const ModularTerms& terms : liftedSparsely(monicTerms(powers, modulus), factors, modulus)) {
            auto& [exponents, coefficients] = residues[index++];
            if (exponents.empty()) {
                std::ranges::transform(terms, std::back_inserter(exponents), &ModularTerm::exponents);
                coefficients.resize(terms.size());
            }
            if (!std::ranges::equal(exponents, terms, {}, {}, &ModularTerm::exponents)) {
                throw AlgorithmFailed();
            }
            for (std::size_t term = 0; term < terms.size(); ++term) {
                const ulong residue =
                    powers.times(nmod_mul(terms[term].coefficient, leading, modulus), exponents[term], -1);
                fmpz_CRT_ui(coefficients[term], coefficients[term], product, residue, modulus.n, 1);
            }
        }
    }

    PolynomialPower factorOf(const FactorResidues& residues) const {
        std::vector<Exponents> terms(residues.terms.size());
        std::ranges::transform(residues.terms, terms.begin(),
                               [this](const Exponents& term) { return m_shear.undone(term); });
        startAtZero(terms);
        PolynomialBuilder builder;
        for (std::size_t term = 0; term < terms.size(); ++term) {
            for (std::size_t variable = 0; variable < m_degrees.size(); ++variable) {
                builder.multiplyBy(m_polynomial.variables()[variable].name(), terms[term][variable]);
            }
            builder.endTerm(backend::rationalOf(residues.coefficients[term]));
        }
        return {builder.finish().primitivePart(), 1};
    }

    const Polynomial& m_polynomial;
    Shear m_shear;
    std::vector<Exponents> m_terms;
    std::vector<Rational> m_coefficients;
    Exponents m_degrees;
    std::size_t m_leading = 0;
    ulong m_bits = 0;
};

/// Different primes seldom cancel each other, or make a power. Later attempts take larger ones.
std::vector<ulong> pointFor(std::size_t variables, unsigned attempt) {
    std::minstd_rand random(attempt + 1);
    std::vector<ulong> point{1};
    for (ulong prime = 1; point.size() < variables; point.push_back(prime)) {
        prime = n_nextprime(prime + static_cast<ulong>(random() % (16U << (2 * attempt))), 1);
    }
    return point;
}

} // namespace

std::optional<Factors> factorsFromImage(const Polynomial& polynomial) {
    constexpr unsigned attempts = 5;
    std::vector<Exponents> terms(polynomial.termCount());
    for (std::size_t term = 0; term < terms.size(); ++term) {
        polynomial.getExponents(term, terms[term]);
    }
    const std::optional<Shear> shear = Shear::suiting(terms);
    if (!shear) {
        return std::nullopt;
    }
    const ShearedPolynomial sheared(polynomial, *shear, std::move(terms));
    if (constexpr Exponent highest = 5000; sheared.highestDegree() > highest) {
        return std::nullopt;
    }
    for (unsigned attempt = 0;; ++attempt) {
        try {
            return sheared.factorsAt(pointFor(polynomial.variables().size(), attempt));
        } catch (const AlgorithmFailed&) {
            if (attempt + 1 == attempts) {
                throw;
            }
        }
    }
}

} // namespace polycalc::factoring
