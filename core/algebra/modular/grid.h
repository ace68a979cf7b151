#pragma once

#include "core/algebra/modular/residues.h"
#include "core/algebra/modular/simplex.h"

namespace polycalc::backend {

/// One point for each monomial of a simplex, modulo a prime: just enough to determine a polynomial of its degree.
/// Coefficients become values, and back, one variable at a time and by way of Newton's basis.
class Grid {
public:
    /// Up to this, a sum of products along a line fits 128 bits and needs one reduction.
    static constexpr std::size_t highestDegree = 255;

    Grid(const Simplex& simplex, const nmod_t& modulus);

    const nmod_t& modulus() const { return m_modulus; }

    /// In Newton's basis, the values at the points up to a degree depend only on the coefficients up to that degree.
    void toNewton(Residues& coefficients, std::size_t degree) const;
    Residues valuesOf(Residues newton, std::size_t degree) const;
    Residues coefficientsOf(Residues values, std::size_t degree) const;

private:
    using Matrix = std::vector<Residues>;
    enum class Triangle : std::uint8_t { Lower, Upper };
    struct Axis {
        Matrix toNewton;
        Matrix fromNewton;
        Matrix toValues;
        Matrix fromValues;
    };

    Axis axisFrom(ulong first) const;
    void apply(const Matrix& matrix, Triangle triangle, Residues& residues, const Simplex::Lines& lines) const;
    void apply(Matrix Axis::* matrix, Triangle triangle, Residues& residues, std::size_t degree) const;

    const Simplex& m_simplex;
    nmod_t m_modulus;
    Montgomery m_arithmetic;
    std::vector<Axis> m_axes;
};

} // namespace polycalc::backend
