#include "core/algebra/factoring/univariate.h"

#include "core/algebra/factoring/knapsack.h"
#include "core/algebra/verification.h"

#include <cmath>

namespace polycalc::factoring {
namespace {

using backend::Integer;
using backend::IntegerPolynomial;

/// The least that makes the coefficients small, if they are fractions that the modulus is large enough to tell.
Integer commonDenominatorOf(const IntegerPolynomial& monic, const Integer& modulus) {
    Integer denominator;
    fmpz_one(denominator);
    Integer residue;
    Rational fraction;
    for (slong power = 0; power < monic->length && 2 * fmpz_bits(denominator) < fmpz_bits(modulus); ++power) {
        fmpz_mul(residue, monic->coeffs + power, denominator);
        fmpz_mod(residue, residue, modulus);
        if (fmpq_reconstruct_fmpz(backend::raw(fraction), residue, modulus) == 0) {
            break;
        }
        fmpz_mul(denominator, denominator, &backend::raw(fraction)->den);
    }
    return denominator;
}

/// Holds what is left of a polynomial, and its local factors. Each of those divides one irreducible factor, so one
/// that is a true factor is irreducible, and so is the last.
class Recombination {
public:
    Recombination(IntegerPolynomial polynomial, PartialFactors& result)
        : m_rest(std::move(polynomial)), m_local(m_rest), m_result(result) {}

    void run(std::size_t mostLocalFactors) {
        const double enoughDigits =
            100 + 8.0 * static_cast<double>(m_rest->length) *
                      static_cast<double>(m_rest->length + std::abs(fmpz_poly_max_bits(m_rest)));
        std::optional<Knapsack> knapsack;
        for (slong exponent = firstExponent(); m_local.factors().size() > 1; exponent *= 2) {
            if (static_cast<double>(exponent) > enoughDigits) {
                throw AlgorithmFailed();
            }
            m_local.lift(m_rest, exponent);
            if (takeTrueFactors() || !knapsack) {
                knapsack.emplace(m_local.factors().size());
            }
            if (m_local.factors().size() > mostLocalFactors) {
                m_result.unsplit.push_back(std::move(m_rest));
                return;
            }
            while (m_local.factors().size() > 1 && merge(knapsack->groupsOf(m_local, m_rest))) {
                takeTrueFactors();
                knapsack.emplace(m_local.factors().size());
            }
        }
        m_result.irreducible.push_back(std::move(m_rest));
    }

private:
    /// Small factors show early. Doubling it leads to what the knapsack needs.
    slong firstExponent() const {
        constexpr double fewBits = 60;
        auto bits = static_cast<double>(Knapsack::bitsFor(m_rest, m_local.factors().size()));
        while (bits > fewBits) {
            bits /= 2;
        }
        return static_cast<slong>(std::ceil(bits / std::log2(m_local.prime())));
    }

    bool merge(const std::optional<std::vector<Knapsack::Group>>& groups) {
        if (!groups) {
            return false;
        }
        std::vector<IntegerPolynomial> products;
        for (const Knapsack::Group& group : *groups) {
            IntegerPolynomial& product = products.emplace_back();
            fmpz_poly_one(product);
            for (const std::size_t index : group) {
                fmpz_poly_mul(product, product, m_local.factors()[index]);
                fmpz_poly_scalar_smod_fmpz(product, product, m_local.modulus());
            }
        }
        m_local.replace(std::move(products));
        return true;
    }

    /// False if there are none.
    bool takeTrueFactors() {
        const std::size_t before = m_result.irreducible.size();
        std::vector<IntegerPolynomial> others;
        for (const IntegerPolynomial& monic : m_local.factors()) {
            if (monic->length == m_rest->length || !(take(monic, m_rest->coeffs + m_rest->length - 1) ||
                                                     take(monic, commonDenominatorOf(monic, m_local.modulus())))) {
                fmpz_poly_set(others.emplace_back(), monic);
            }
        }
        if (m_result.irreducible.size() > before) {
            m_local.replace(std::move(others));
        }
        return m_result.irreducible.size() > before;
    }

    /// With a guess at a multiple of its leading coefficient.
    bool take(const IntegerPolynomial& monic, const fmpz* leading) {
        IntegerPolynomial candidate;
        fmpz_poly_scalar_mul_fmpz(candidate, monic, leading);
        fmpz_poly_scalar_smod_fmpz(candidate, candidate, m_local.modulus());
        fmpz_poly_primitive_part(candidate, candidate);
        IntegerPolynomial quotient;
        if (candidate->length != monic->length || fmpz_is_zero(candidate->coeffs) != 0 ||
            fmpz_divisible(m_rest->coeffs, candidate->coeffs) == 0 ||
            fmpz_poly_divides(quotient, m_rest, candidate) == 0) {
            return false;
        }
        m_rest = std::move(quotient);
        m_result.irreducible.push_back(std::move(candidate));
        return true;
    }

    IntegerPolynomial m_rest;
    LocalFactors m_local;
    PartialFactors& m_result;
};

/// For an irreducible h and a prime q, h(xᵠ) splits only if a root of h is a q-th power in its field (Capelli).
/// Then so is its norm.
bool maySplitInflated(const IntegerPolynomial& h, ulong q) {
    const slong degree = h->length - 1;
    const Rational norm =
        backend::rationalOf(h->coeffs) / backend::rationalOf(h->coeffs + degree) * (degree % 2 == 0 ? 1 : -1);
    return (q != 2 || norm > 0) && exactRoot(abs(norm), static_cast<Exponent>(q));
}

IntegerPolynomial inflated(const IntegerPolynomial& polynomial, ulong stride) {
    IntegerPolynomial result;
    fmpz_poly_inflate(result, polynomial, stride);
    return result;
}

} // namespace

PartialFactors factorsByLifting(IntegerPolynomial polynomial, std::size_t mostLocalFactors) {
    PartialFactors result;
    if (fmpz_is_zero(polynomial->coeffs) != 0) {
        fmpz_poly_set_coeff_ui(result.irreducible.emplace_back(), 1, 1);
        fmpz_poly_shift_right(polynomial, polynomial, 1);
    }
    if (polynomial->length == 1) {
        return result;
    }
    const ulong stride = fmpz_poly_deflation(polynomial);
    if (stride == 1) {
        Recombination(std::move(polynomial), result).run(mostLocalFactors);
        return result;
    }
    ulong prime = 2;
    while (stride % prime != 0) {
        ++prime;
    }
    fmpz_poly_deflate(polynomial, polynomial, prime);
    const PartialFactors deflated = factorsByLifting(std::move(polynomial), mostLocalFactors);
    for (const IntegerPolynomial& factor : deflated.irreducible) {
        if (maySplitInflated(factor, prime)) {
            Recombination(inflated(factor, prime), result).run(mostLocalFactors);
        } else {
            result.irreducible.push_back(inflated(factor, prime));
        }
    }
    for (const IntegerPolynomial& part : deflated.unsplit) {
        result.unsplit.push_back(inflated(part, prime));
    }
    return result;
}

} // namespace polycalc::factoring
