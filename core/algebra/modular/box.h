#pragma once

#include "core/algebra/backend/sparse.h"
#include "core/algebra/modular/fourier.h"

namespace polycalc::backend {

/// The monomials up to a degree in each variable of a ring. They are numbered as in Kronecker's substitution, with
/// their exponents for digits, so the number of a product is the sum of the numbers.
class ExponentBox {
public:
    ExponentBox(SharedRing ring, const std::function<Exponent(const Variable&)>& degreeIn);

    const SharedRing& ring() const { return m_ring; }
    /// How many monomials it holds, or some number from 2⁶⁴ up.
    double size() const { return m_size; }
    bool fitsTransform() const { return m_size <= longestTransform; }

    /// The number of points that it is evaluated at, if it fits a transform.
    std::size_t length() const;

    ulong numberOfVariable(std::size_t index) const;
    /// One for each term.
    std::vector<ulong> numbersOf(const InRing& polynomial) const;
    /// Those of the monomial with this number.
    std::vector<ulong> exponentsOf(ulong number) const;

    /// From a coefficient for each monomial, times a number.
    Polynomial polynomialOf(std::vector<Integer> coefficients, const Rational& factor) const;

private:
    friend class BoxPoints;

    ulong numberOf(std::span<const ulong> exponents) const;
    /// Steps on to the monomial of the next number.
    void advance(std::span<ulong> exponents) const;

    SharedRing m_ring;
    std::vector<ulong> m_degrees;
    double m_size = 1;
};

ExponentBox boxOfProduct(const Polynomial& left, const Polynomial& right);

/// Points modulo a prime that determine a polynomial in a box. They are roots of unity, times an arbitrary number for
/// each variable, since x² + 1 and its like vanish at the roots themselves.
class BoxPoints {
public:
    BoxPoints(const ExponentBox& box, const Montgomery& arithmetic);

    /// Of a polynomial with whole coefficients in the box's variables. It need not lie in the box.
    Residues valuesOf(const Polynomial& polynomial);
    Residues coefficientsOf(Residues values) const;

private:
    /// Of that variable's number, as a factor.
    ulong power(std::size_t variable, ulong exponent);

    const ExponentBox& m_box;
    Montgomery m_arithmetic;
    Fourier m_fourier;
    std::vector<Residues> m_powers;
};

} // namespace polycalc::backend
