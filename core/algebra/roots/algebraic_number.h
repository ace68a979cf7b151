#pragma once

#include "core/algebra/roots/box.h"
#include "core/algebra/roots/roots.h"

#include <functional>

namespace polycalc {

/// A root of an irreducible polynomial with rational coefficients. Every comparison is exact.
/// Copies share the bounds found so far, so they belong to one thread.
class AlgebraicNumber {
public:
    explicit AlgebraicNumber(const Rational& value = 0);

    /// All complex roots of a polynomial in one variable, each once. Zero has none.
    static std::vector<AlgebraicNumber> rootsOf(const Polynomial& polynomial);

    /// The candidate that the boxes close in on. They are asked for with ever more bits.
    static AlgebraicNumber among(std::vector<AlgebraicNumber> candidates,
                                 const std::function<std::optional<Box>(long bits)>& boxFor);

    const DensePolynomial& minimalPolynomial() const;
    std::optional<Rational> rational() const;
    std::optional<ClosedForm> closedForm() const;
    bool isReal() const;

    /// It shrinks to the number as the bits grow.
    const Box& box(long bits) const;

    Root rounded(int digits) const;

    bool operator==(const AlgebraicNumber& other) const;
    /// For real numbers.
    bool operator<(const AlgebraicNumber& other) const;

private:
    class Conjugates;
    AlgebraicNumber(std::shared_ptr<Conjugates> conjugates, std::size_t index);
    static std::vector<AlgebraicNumber> allOf(const std::shared_ptr<Conjugates>& conjugates);

    std::shared_ptr<Conjugates> m_conjugates;
    std::size_t m_index = 0;
};

/// A short number strictly between two real ones, of which a missing one is infinite.
Rational numberBetween(const std::optional<AlgebraicNumber>& low, const std::optional<AlgebraicNumber>& high);

} // namespace polycalc
