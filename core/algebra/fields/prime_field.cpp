#include "core/algebra/fields/prime_field.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/factoring/general.h"
#include "core/algebra/size_estimate.h"
#include "core/base/limits.h"
#include "core/base/utf8.h"

#include <algorithm>

namespace polycalc {

using backend::raw;

namespace {

/// FLINT's polynomials modulo a prime, in the variables and the order of terms of a ring over the rationals.
class ResidueRing {
public:
    class Element {
    public:
        explicit Element(const ResidueRing& ring) : m_ring(ring) { fmpz_mod_mpoly_init(m_value, m_ring); }

        Element(const ResidueRing& ring, const Polynomial& reduced) : Element(ring) {
            const backend::InRing source(reduced, ring.m_rational);
            std::vector<ulong> exponents(ring.m_rational->width());
            backend::Integer coefficient;
            for (slong term = 0; term < source->zpoly->length; ++term) {
                fmpq_mpoly_get_term_exp_ui(exponents.data(), source, term, ring.m_rational->context());
                fmpz_mul(coefficient, source->zpoly->coeffs + term, &source->content->num);
                fmpz_mod_mpoly_push_term_fmpz_ui(m_value, coefficient, exponents.data(), m_ring);
            }
        }

        Element(const Element&) = delete;
        Element& operator=(const Element&) = delete;
        ~Element() { fmpz_mod_mpoly_clear(m_value, m_ring); }

        operator fmpz_mod_mpoly_struct*() { return m_value; }

    private:
        const ResidueRing& m_ring;
        fmpz_mod_mpoly_t m_value;
    };

    ResidueRing(backend::SharedRing rational, const Rational& prime) : m_rational(std::move(rational)) {
        fmpz_mod_mpoly_ctx_init(m_context, static_cast<slong>(m_rational->width()),
                                fmpq_mpoly_ctx_ord(m_rational->context()), &raw(prime)->num);
    }

    ResidueRing(const ResidueRing&) = delete;
    ResidueRing& operator=(const ResidueRing&) = delete;
    ~ResidueRing() { fmpz_mod_mpoly_ctx_clear(m_context); }

    operator const fmpz_mod_mpoly_ctx_struct*() const { return m_context; }

    Polynomial lifted(const fmpz_mod_mpoly_struct* value) const {
        backend::Sparse lift(m_rational);
        std::vector<ulong> exponents(m_rational->width());
        for (slong term = 0; term < value->length; ++term) {
            fmpz_mod_mpoly_get_term_exp_ui(exponents.data(), value, term, m_context);
            fmpz_mpoly_push_term_fmpz_ui(lift->zpoly, value->coeffs + term, exponents.data(), lift.context()->zctx);
        }
        lift.normalize(1);
        return Polynomial(std::move(lift));
    }

    std::vector<PolynomialPower> factorsOf(const Polynomial& polynomial) const {
        fmpz_mod_mpoly_factor_t list;
        fmpz_mod_mpoly_factor_init(list, m_context);
        const auto clear = [this](fmpz_mod_mpoly_factor_struct* each) { fmpz_mod_mpoly_factor_clear(each, m_context); };
        const std::unique_ptr<fmpz_mod_mpoly_factor_struct, decltype(clear)> owner(list, clear);
        if (fmpz_mod_mpoly_factor(list, Element(*this, polynomial), m_context) == 0) {
            throw AlgorithmFailed();
        }
        std::vector<PolynomialPower> factors;
        factors.reserve(static_cast<std::size_t>(list->num));
        for (slong index = 0; index < list->num; ++index) {
            factors.push_back({lifted(list->poly + index), fmpz_get_si(list->exp + index)});
        }
        return factors;
    }

private:
    backend::SharedRing m_rational;
    fmpz_mod_mpoly_ctx_t m_context;
};

using Residue = ResidueRing::Element;

/// The algorithm in two orders of the variables.
template <typename Result, typename Algorithm>
std::vector<std::function<Result()>> inTwoOrders(const backend::SharedRing& ring, const Rational& prime,
                                                 Algorithm algorithm) {
    return {[=] { return algorithm(ResidueRing(ring, prime)); },
            [=] { return algorithm(ResidueRing(backend::rotated(ring, 1), prime)); }};
}

} // namespace

void failNotPrime(std::string_view modulus) {
    fail(ErrorCode::BadRequest,
         Message("not-prime", "The modulus must be a prime, such as 2, 3, 5 or 7, and %1 is not.")
             .with(utf8::shortened(modulus)));
}

PrimeField::PrimeField(const Rational& modulus) : m_prime(modulus) {
    // The Baillie–PSW test. It is proven below 2⁶⁴, and no number is known to fool it.
    if (!modulus.isInteger() || modulus < 2 || fmpz_is_probabprime(&raw(modulus)->num) == 0) {
        failNotPrime(modulus.toString());
    }
}

Polynomial PrimeField::reduced(const Polynomial& polynomial) const {
    const fmpz* prime = &raw(m_prime)->num;
    const backend::Sparse& value = polynomial.backendValue();
    backend::Integer scale;
    if (fmpz_invmod(scale, &value->content->den, prime) == 0) {
        failOnZeroDivisor();
    }
    fmpz_mul(scale, scale, &value->content->num);
    fmpz_mod(scale, scale, prime);
    backend::Sparse residues(value.ring());
    fmpz_mpoly_struct* terms = residues->zpoly;
    fmpz_mpoly_scalar_mul_fmpz(terms, value->zpoly, scale, value.context()->zctx);
    _fmpz_vec_scalar_mod_fmpz(terms->coeffs, terms->coeffs, terms->length, prime);
    residues.normalize(1);
    return Polynomial(std::move(residues));
}

Polynomial PrimeField::powerBySquaring(const Polynomial& base, Exponent exponent) const {
    if (exponent <= 1) {
        return pow(base, exponent);
    }
    const Polynomial half = powerBySquaring(base, exponent / 2);
    return reduced(reduced(half * half) * pow(base, exponent % 2));
}

Polynomial PrimeField::power(const Polynomial& base, Exponent exponent) const {
    // A p-th power only multiplies the exponents by p.
    if (const auto prime = m_prime.toInteger(); prime && exponent >= *prime && base.termCount() > 1) {
        std::map<Variable, Polynomial> powers;
        for (const Variable& variable : base.variables()) {
            powers.emplace(variable, pow(Polynomial(variable), *prime));
        }
        return reduced(power(base.evaluate(powers), exponent / *prime) * power(base, exponent % *prime));
    }
    const auto times = static_cast<double>(exponent);
    const double terms =
        std::min(monomialCount(static_cast<double>(base.termCount()) - 1, times),
                 monomialCount(static_cast<double>(base.variables().size()), base.wideDegree().toDouble() * times));
    requireRoomFor(terms, terms * m_prime.digitCount());
    return powerBySquaring(base, exponent);
}

Division PrimeField::divide(const Polynomial& dividend, const Polynomial& divisor,
                            const std::optional<Variable>& first) const {
    if (divisor.isConstant()) {
        return {reduced(dividend / divisor.content()), {}};
    }
    if (divisor.termCount() > 1 && dividend.wideDegree() - divisor.wideDegree() > limits::denseDegree) {
        failPast(Limit::DenseDegree);
    }
    const backend::SharedRing common = backend::commonRing(dividend, divisor);
    const ResidueRing ring(first ? backend::withFirst(common, *first) : common, m_prime);
    const auto byFlint = [&] {
        Residue whole(ring);
        Residue rest(ring);
        fmpz_mod_mpoly_divrem(whole, rest, Residue(ring, dividend), Residue(ring, divisor), ring);
        return Division{ring.lifted(whole), ring.lifted(rest)};
    };
    return verified<Division>({byFlint}, [&](const Division& division) {
        return reduced(divisor * division.quotient + division.remainder) == dividend;
    });
}

Polynomial PrimeField::gcd(const Polynomial& left, const Polynomial& right) const {
    if (left.isZero() || right.isZero()) {
        return monic(left + right);
    }
    requireRoomForGcd(left, right);
    const auto byFlint = [&](const ResidueRing& ring) {
        Residue divisor(ring);
        Residue leftRest(ring);
        Residue rightRest(ring);
        if (fmpz_mod_mpoly_gcd_cofactors(divisor, leftRest, rightRest, Residue(ring, left), Residue(ring, right),
                                         ring) == 0) {
            throw AlgorithmFailed();
        }
        return CommonDivisor{ring.lifted(divisor), ring.lifted(leftRest), ring.lifted(rightRest)};
    };
    const auto dividesBoth = [&](const CommonDivisor& split) {
        return reduced(split.divisor * split.left) == left && reduced(split.divisor * split.right) == right;
    };
    return monic(
        verified(inTwoOrders<CommonDivisor>(backend::commonRing(left, right), m_prime, byFlint), dividesBoth).divisor);
}

FieldFactorization PrimeField::factor(const Polynomial& polynomial) const {
    if (polynomial.isConstant()) {
        return {polynomial, {}};
    }
    factoring::requireFactorableDegree(polynomial);
    using factoring::Factors;
    const auto byFlint = [&](const ResidueRing& ring) {
        Factors factors = ring.factorsOf(polynomial);
        std::ranges::for_each(factors, [this](PolynomialPower& each) { each.base = monic(each.base); });
        return factors;
    };
    Factors factors = verified(inTwoOrders<Factors>(polynomial.backendValue().ring(), m_prime, byFlint),
                               [&](const Factors& found) { return product(found) == monic(polynomial); });
    std::ranges::sort(factors, factoring::comesBefore);
    return {polynomial.leadingCoefficient(), std::move(factors)};
}

} // namespace polycalc
