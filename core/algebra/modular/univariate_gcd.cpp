#include "core/algebra/modular/univariate_gcd.h"

#include "core/algebra/backend/vector_units.h"
#include "core/algebra/modular/box.h"
#include "core/algebra/verification.h"

namespace polycalc {
namespace {

/// Residues modulo a short prime, from the constant coefficient up to one that is not 0. Each is a whole number of at
/// most about half the prime in size, so all arithmetic on them is exact. Processors take several doubles at a time.
using DoubleResidues = std::vector<double>;

double nearestResidue(double number, double prime, double reciprocal) {
    constexpr double rounder = 0x1.8p52; // a sum with it has no room for a fraction
    return number - (number * reciprocal + rounder - rounder) * prime;
}

/// Adds a·x + b times a polynomial, but for the first and the last term of that product.
POLYCALC_VECTORIZED void addLinearMultiple(double* __restrict sum, const double* __restrict terms, std::size_t count,
                                           double a, double b, double prime) {
    constexpr std::size_t block = 8; // GCC vectorizes only a loop of a known length
    const double reciprocal = 1 / prime;
    for (; count >= block; count -= block, sum += block, terms += block) {
        for (std::size_t at = 0; at < block; ++at) {
            sum[at] = nearestResidue(sum[at] + a * terms[at] + b * terms[at + 1], prime, reciprocal);
        }
    }
    for (std::size_t at = 0; at < count; ++at) {
        sum[at] = nearestResidue(sum[at] + a * terms[at] + b * terms[at + 1], prime, reciprocal);
    }
}

class ShortPrime {
public:
    explicit ShortPrime(const nmod_t& modulus) : m_modulus(modulus), m_prime(static_cast<double>(modulus.n)) {}

    DoubleResidues primitivePartOf(const Polynomial& polynomial) const {
        const backend::Sparse& terms = polynomial.backendValue();
        DoubleResidues residues(static_cast<std::size_t>(polynomial.degree()) + 1);
        for (slong term = 0; term < terms->zpoly->length; ++term) {
            ulong power = 0;
            fmpz_mpoly_get_term_exp_ui(&power, terms->zpoly, term, terms.context()->zctx);
            residues[power] = reduced(static_cast<double>(fmpz_get_nmod(terms->zpoly->coeffs + term, m_modulus)));
        }
        if (residues.back() == 0) {
            throw AlgorithmFailed();
        }
        return residues;
    }

    /// By Euclid's algorithm. Unless it is 1, it gets this leading coefficient.
    backend::Residues gcdOf(DoubleResidues left, DoubleResidues right, const fmpz* leading) const {
        for (; right.size() > 1; left.swap(right)) {
            takeRemainder(left, right);
        }
        if (!right.empty()) {
            return {1};
        }
        const double scale = reduced(inverseOf(left.back()) * static_cast<double>(fmpz_get_nmod(leading, m_modulus)));
        backend::Residues divisor(left.size());
        std::ranges::transform(left, divisor.begin(), [&](double each) { return asWord(reduced(each * scale)); });
        return divisor;
    }

private:
    double reduced(double number) const { return nearestResidue(number, m_prime, 1 / m_prime); }
    ulong asWord(double residue) const { return static_cast<ulong>(residue < 0 ? residue + m_prime : residue); }
    double inverseOf(double residue) const { return static_cast<double>(nmod_inv(asWord(residue), m_modulus)); }

    /// Each pass cancels two terms.
    void takeRemainder(DoubleResidues& dividend, const DoubleResidues& divisor) const {
        const std::size_t degree = divisor.size() - 1;
        const double scale = -inverseOf(divisor.back());
        while (dividend.size() > degree) {
            dividend.resize(std::max(dividend.size(), degree + 2));
            const std::size_t shift = dividend.size() - degree - 2;
            const double a = reduced(dividend.back() * scale);
            const double b = reduced(reduced(dividend[shift + degree] + a * divisor[degree - 1]) * scale);
            dividend[shift] = reduced(dividend[shift] + b * divisor.front());
            addLinearMultiple(&dividend[shift + 1], divisor.data(), degree - 1, a, b, m_prime);
            dividend.resize(shift + degree);
        }
        while (!dividend.empty() && dividend.back() == 0) {
            dividend.pop_back();
        }
    }

    nmod_t m_modulus;
    double m_prime;
};

} // namespace

bool suitsGcdModuloPrimes(const Polynomial& left, const Polynomial& right) {
    const auto suits = [](const Polynomial& each) {
        constexpr std::size_t fewTerms = 100;
        constexpr Exponent highestDegree = 50'000; // from there on, FLINT's half-gcd is quicker than Euclid
        constexpr Exponent maxGaps = 4;
        return each.variables().size() == 1 && each.termCount() > fewTerms &&
               each.degree() <= std::min(highestDegree, maxGaps * static_cast<Exponent>(each.termCount())) &&
               backend::bitsOf(each) <= backend::longestModularInteger;
    };
    return suits(left) && suits(right) && left.variables() == right.variables();
}

Polynomial gcdModuloPrimes(const Polynomial& left, const Polynomial& right) {
    // The gcd's leading coefficient divides this one, so with it all coefficients are whole.
    backend::Integer leading;
    fmpz_gcd(leading, left.backendValue()->zpoly->coeffs, right.backendValue()->zpoly->coeffs);
    const auto image = [&](const backend::Montgomery& arithmetic) {
        const ShortPrime prime(arithmetic.modulus());
        return prime.gcdOf(prime.primitivePartOf(left), prime.primitivePartOf(right), leading);
    };
    const double mignottesBound = backend::bitsOf(left) + 2 * static_cast<double>(left.degree());
    // It may well be 1, so even long operands get a modest first guess.
    const double likelyBits = std::min(backend::bitsOf(left) / 2, 64.0);
    std::vector<backend::Integer> coefficients =
        backend::likelyIntegersFrom(image, likelyBits, mignottesBound, backend::PrimeKind::Short);
    const backend::ExponentBox box(left.backendValue().ring(),
                                   [&](const Variable& /*variable*/) { return std::ssize(coefficients) - 1; });
    return box.polynomialOf(std::move(coefficients), 1).primitivePart();
}

} // namespace polycalc
