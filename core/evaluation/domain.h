#pragma once

#include "core/algebra/fields/number_field.h"
#include "core/algebra/fields/prime_field.h"
#include "core/presentation/term_order.h"
#include "core/syntax/expression.h"

namespace polycalc {

/// What coefficients are, and so which roots and symbols have a value. This base is the rational numbers.
class Domain {
public:
    virtual ~Domain() = default;

    virtual const Field& field() const { return rationalField(); }
    virtual Expression shown(const RationalFunction& value, TermOrder order) const;

    /// These fail where the domain has no such element.
    virtual RationalFunction root(const RationalFunction& radicand, const Rational& index);
    virtual RationalFunction absolute(const RationalFunction& value);
    /// The imaginary unit, π, or the ±1 of a PlusMinus.
    virtual RationalFunction symbol(Kind kind);
    /// The Cosine or the Sine of πt.
    virtual RationalFunction trigonometric(Kind kind, const Rational& turn);
};

/// It has no state, so all threads share it.
Domain& rationals();

/// The rationals, with each root, i and cosine adjoined as it is met.
class Radicals : public Domain {
public:
    explicit Radicals(NumberField field = NumberField()) : m_field(std::move(field)) {}

    const NumberField& field() const override { return m_field; }
    NumberField& growingField() { return m_field; }
    Expression shown(const RationalFunction& value, TermOrder order) const override;
    RationalFunction root(const RationalFunction& radicand, const Rational& index) override;
    RationalFunction absolute(const RationalFunction& value) override;
    RationalFunction symbol(Kind kind) override;
    RationalFunction trigonometric(Kind kind, const Rational& turn) override;

private:
    NumberField m_field;
};

/// The whole numbers modulo a prime.
class Residues : public Domain {
public:
    explicit Residues(const Rational& prime) : m_field(prime) {}

    const PrimeField& field() const override { return m_field; }
    RationalFunction root(const RationalFunction& radicand, const Rational& index) override;
    RationalFunction symbol(Kind kind) override;
    RationalFunction trigonometric(Kind kind, const Rational& turn) override;

private:
    PrimeField m_field;
};

/// Adjoins a new unknown for each irrational root, each i and each ±, and knows only a power of that unknown.
class FormalRoots : public Domain {
public:
    RationalFunction root(const RationalFunction& radicand, const Rational& index) override;
    RationalFunction absolute(const RationalFunction& value) override;
    RationalFunction symbol(Kind kind) override;

    /// The product over all values of the unknowns, which are gone from it.
    Polynomial norm(Polynomial polynomial) const;

private:
    RationalFunction adjoin(const RationalFunction& radicand, const Rational& index);

    std::vector<std::pair<Variable, Polynomial>> m_relations;
};

} // namespace polycalc
