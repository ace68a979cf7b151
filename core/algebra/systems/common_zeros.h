#pragma once

#include "core/algebra/roots/algebraic_number.h"

namespace polycalc {

/// A point whose coordinates are all rational functions of one number, the parameter.
class AlgebraicPoint {
public:
    struct Parametrization {
        std::map<Variable, DensePolynomial> numerators;
        DensePolynomial denominator;
    };

    /// On a line.
    AlgebraicPoint(const Variable& variable, const AlgebraicNumber& value);
    AlgebraicPoint(AlgebraicNumber parameter, std::shared_ptr<const Parametrization> parametrization,
                   std::map<Variable, AlgebraicNumber> coordinates);

    const std::map<Variable, AlgebraicNumber>& coordinates() const { return m_coordinates; }
    const AlgebraicNumber& parameter() const { return m_parameter; }

    /// With some of its coordinates.
    AlgebraicPoint withOnly(std::map<Variable, AlgebraicNumber> coordinates) const {
        return {m_parameter, m_parametrization, std::move(coordinates)};
    }

    /// With the parameter, under this name, in place of the coordinates. It is reduced by its minimal polynomial.
    Polynomial inParameter(const Polynomial& polynomial, const Variable& name) const;

private:
    AlgebraicNumber m_parameter;
    std::shared_ptr<const Parametrization> m_parametrization;
    std::map<Variable, AlgebraicNumber> m_coordinates;
};

/// All complex points at which every polynomial is 0, each once and checked by exact substitution.
/// Nothing if they are infinitely many.
std::optional<std::vector<AlgebraicPoint>> commonZerosOf(const std::vector<Polynomial>& polynomials,
                                                         const std::vector<Variable>& unknowns);

} // namespace polycalc
