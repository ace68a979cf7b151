#pragma once

// The one place that includes FLINT, for versions 2 and 3 alike. Its macros (ulong, slong, WORD) break Qt's headers,
// so only source files under core/algebra may include this.

// clang-format off
#include <gmp.h>
#include <flint/flint.h>
#include <flint/ulong_extras.h>
#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpq_mat.h>
#include <flint/mpoly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/nmod.h>
#include <flint/nmod_vec.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#if __FLINT_RELEASE >= 30000
#include <flint/acb.h>
#include <flint/arb_fmpz_poly.h>
#else
#include <acb.h>
#include <arb_fmpz_poly.h>
#endif
// clang-format on

#include "core/algebra/rational.h"

#include <new>
#include <utility>

namespace polycalc::backend {

/// Owns a FLINT object that needs no context, and converts to the pointer that FLINT's functions take.
template <typename Struct, auto Init, auto Clear>
class Owned {
public:
    Owned() { Init(&m_value); }
    Owned(Owned&& other) noexcept : Owned() { std::swap(m_value, other.m_value); }
    Owned& operator=(Owned&& other) noexcept {
        std::swap(m_value, other.m_value);
        return *this;
    }
    Owned(const Owned&) = delete;
    Owned& operator=(const Owned&) = delete;
    ~Owned() { Clear(&m_value); }

    operator Struct*() { return &m_value; }
    operator const Struct*() const { return &m_value; }
    Struct* operator->() { return &m_value; }
    const Struct* operator->() const { return &m_value; }

private:
    Struct m_value;
};

// FLINT's own init and clear functions are static, so they cannot name a type that several files share.
struct Lifetime {
    static void initInteger(fmpz* value) { fmpz_init(value); }
    static void clearInteger(fmpz* value) { fmpz_clear(value); }
    static void initReal(arb_struct* value) { arb_init(value); }
    static void clearReal(arb_struct* value) { arb_clear(value); }
    static void initComplex(acb_struct* value) { acb_init(value); }
    static void clearComplex(acb_struct* value) { acb_clear(value); }
    static void initMagnitude(mag_struct* value) { mag_init(value); }
    static void clearMagnitude(mag_struct* value) { mag_clear(value); }
};

using Integer = Owned<fmpz, Lifetime::initInteger, Lifetime::clearInteger>;
using RealBall = Owned<arb_struct, Lifetime::initReal, Lifetime::clearReal>;
using ComplexBall = Owned<acb_struct, Lifetime::initComplex, Lifetime::clearComplex>;
using Magnitude = Owned<mag_struct, Lifetime::initMagnitude, Lifetime::clearMagnitude>;
using IntegerPolynomial = Owned<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear>;

struct Dense : Owned<fmpq_poly_struct, fmpq_poly_init, fmpq_poly_clear> {};

inline IntegerPolynomial numeratorOf(const Dense& polynomial) {
    IntegerPolynomial numerator;
    fmpq_poly_get_numerator(numerator, polynomial);
    return numerator;
}

class ModularPolynomial {
public:
    explicit ModularPolynomial(const nmod_t& modulus) { nmod_poly_init_mod(m_value, modulus); }
    ModularPolynomial(const ModularPolynomial&) = delete;
    ModularPolynomial& operator=(const ModularPolynomial&) = delete;
    ~ModularPolynomial() { nmod_poly_clear(m_value); }

    operator nmod_poly_struct*() { return m_value; }
    nmod_poly_struct* operator->() { return m_value; }

private:
    nmod_poly_t m_value;
};

struct RationalAccess {
    static auto* bytesOf(auto& value) { return value.m_storage.data(); }
};

inline fmpq* raw(Rational& value) {
    return std::launder(reinterpret_cast<fmpq*>(RationalAccess::bytesOf(value)));
}

inline const fmpq* raw(const Rational& value) {
    return std::launder(reinterpret_cast<const fmpq*>(RationalAccess::bytesOf(value)));
}

inline Rational rationalOf(const fmpz* integer) {
    Rational value;
    fmpz_set(&raw(value)->num, integer);
    return value;
}

/// log₂ of the absolute value; 0 for 0.
double log2Of(const fmpz* integer);

} // namespace polycalc::backend
