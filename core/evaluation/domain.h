#pragma once

#include "core/algebra/rational_function.h"
#include "core/syntax/kind.h"

namespace polycalc {

/// What coefficients are, and so which roots and symbols have a value. This base is the rational numbers.
class Domain {
public:
    virtual ~Domain() = default;

    /// These fail where the domain has no such element.
    virtual RationalFunction root(const RationalFunction& radicand, const Rational& index);
    /// The imaginary unit, π, or the ±1 of a PlusMinus.
    virtual RationalFunction symbol(Kind kind);
};

/// It has no state, so all threads share it.
Domain& rationals();

/// Adjoins a new unknown for each irrational root, each i and each ±, and knows only a power of that unknown.
class FormalRoots : public Domain {
public:
    RationalFunction root(const RationalFunction& radicand, const Rational& index) override;
    RationalFunction symbol(Kind kind) override;

    /// The product over all values of the unknowns, which are gone from it.
    Polynomial norm(Polynomial polynomial) const;

private:
    RationalFunction adjoin(const RationalFunction& radicand, const Rational& index);

    std::vector<std::pair<Variable, Polynomial>> m_relations;
};

} // namespace polycalc
