#pragma once

#include "core/algebra/decimal.h"
#include "core/algebra/fields/field.h"
#include "core/algebra/roots/box.h"
#include "core/base/limits.h"

#include <functional>

namespace polycalc {

/// The positive root of a positive number.
struct Radical {
    Rational radicand = 1;
    Exponent index = 1;
};

Radical operator*(const Radical& left, const Radical& right);

/// A number that has been adjoined. All but i are real.
struct Generator {
    enum class Form : std::uint8_t { ImaginaryUnit, Radical, NestedRoot, Cosine, Sine };

    Form form;
    Polynomial radicand{}; ///< positive; rational in a Radical
    Exponent index = 1;
    Rational turn{}; ///< a Cosine is cos πt, and so is a Sine, which is only written as sin π(½ − t)
    Variable variable{""};
    /// Its minimal polynomial over the generators before it.
    Polynomial relation{};
    Exponent degree = 1;
};

/// The rationals with roots, i and cosines adjoined one after another. Each relation is irreducible, so a value that is
/// reduced by them all is 0 only if it looks so. Values stay valid, and in normal form, as the field grows.
class NumberField : public Field {
public:
    explicit NumberField(Exponent highestDegree = limits::fieldDegree) : m_highestDegree(highestDegree) {}

    const std::vector<Generator>& generators() const { return m_generators; }
    /// Over the rationals.
    Exponent degree() const;
    /// With only the generators that are wanted, and those that they depend on. Nothing may be adjoined to it.
    NumberField subfield(const std::function<bool(const Generator&)>& isWanted) const;
    NumberField subfieldOf(const Polynomial& polynomial) const;

    bool isRational() const override { return m_generators.empty(); }
    Polynomial reduced(const Polynomial& polynomial) const override;
    Polynomial inverse(const Polynomial& scalar) const override;
    Polynomial power(const Polynomial& base, Exponent exponent) const override;
    Division divide(const Polynomial& dividend, const Polynomial& divisor,
                    const std::optional<Variable>& first) const override;
    Polynomial gcd(const Polynomial& left, const Polynomial& right) const override;
    /// A factor with irrational coefficients is monic.
    FieldFactorization factor(const Polynomial& polynomial) const override;
    /// The product of all conjugates, which has rational coefficients.
    Polynomial norm(Polynomial polynomial) const;

    /// These adjoin what the field lacks. They fail with `too-large` where its degree would pass the limit.
    Polynomial imaginaryUnit();
    /// An odd root of a negative number is real; any other is the principal one.
    Polynomial root(const Polynomial& scalar, Exponent index);
    /// cos πt and sin πt
    Polynomial cosine(const Rational& turn) { return cosineIn(Generator::Form::Cosine, turn); }
    Polynomial sine(const Rational& turn) { return cosineIn(Generator::Form::Sine, Rational(1, 2) - turn); }

    bool hasImaginaryUnit() const;
    /// Of the coefficients.
    Polynomial realPart(const Polynomial& polynomial) const;
    Polynomial imaginaryPart(const Polynomial& polynomial) const;
    bool isReal(const Polynomial& polynomial) const { return imaginaryPart(polynomial).isZero(); }
    Polynomial conjugate(const Polynomial& polynomial) const { return 2 * realPart(polynomial) - polynomial; }

    /// Bounds on the value where each unknown lies in its box. Nothing if the bits are too few for any.
    std::optional<Box> boxOf(const RationalFunction& function, long bits,
                             const std::map<Variable, Box>& unknowns = {}) const;
    /// These are for a real scalar. The sign and every digit are certain.
    int sign(const Polynomial& scalar) const;
    Decimal decimalOf(const Polynomial& scalar, int digits) const;

private:
    /// Fails past the limit for dividing and factoring.
    void requireLowDegree() const;

    Polynomial newRoot(const Polynomial& scalar, Exponent index);
    Polynomial newCosine(Generator::Form form, const Rational& turn);
    Polynomial append(Generator generator);
    Polynomial adjoin(Generator generator, Exponent leastDegree);
    Polynomial adjoinRoot(Generator generator, const Polynomial& power, Exponent prime);
    std::optional<Radical> asRadical(const Polynomial& scalar) const;
    std::optional<Polynomial> multipleOfKnownRadical(const Radical& radical, std::size_t generatorCount) const;
    Polynomial valueOf(const Radical& radical);
    Polynomial primeRoot(const Polynomial& positive, Exponent prime);
    std::optional<Polynomial> denestedSquareRoot(const Polynomial& positive);
    Polynomial complexSquareRoot(const Polynomial& scalar);
    std::optional<Polynomial> cosineOfMultiple(const Rational& turn) const;
    Polynomial cosineIn(Generator::Form form, const Rational& turn);

    std::vector<Generator> m_generators;
    Exponent m_highestDegree;
    /// To find one of these in the field again, a polynomial would have to be factored.
    std::vector<std::tuple<Polynomial, Exponent, Polynomial>> m_knownRoots;
    std::map<Rational, Polynomial> m_knownCosines;
};

} // namespace polycalc
