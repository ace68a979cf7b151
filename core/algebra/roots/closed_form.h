#pragma once

#include "core/algebra/dense_polynomial.h"

#include <variant>

namespace polycalc {

/// outside · ⁿ√inside, where `inside` is a whole number with the n-th powers that could be found taken out.
struct SimpleRadical {
    Rational outside;
    Rational inside;
    Exponent index;
};

/// For a positive radicand. The index is lowered where it can be: ⁴√9 is √3.
SimpleRadical simplifyRadical(const Rational& radicand, Exponent index);

/// The real number a + b·√d.
struct Surd {
    Rational a;
    Rational b{};
    Rational d = 1;

    int sign() const;
};

/// ±√radicand, which is imaginary for a negative radicand.
struct SquareRoot {
    int sign;
    Surd radicand;
};

/// The centre plus up to two square roots.
struct RadicalForm {
    Rational centre;
    std::vector<SquareRoot> parts{};
};

/// centre + ⁿ√size · (cos πt + i sin πt), where the turn t lies in (-1, 1].
struct PolarForm {
    Rational centre;
    Rational size;
    Exponent index;
    Rational turn;
};

using ClosedForm = std::variant<RadicalForm, PolarForm>;

/// cos πt + i sin πt in square roots, for the multiples of 30° and 45°.
std::optional<RadicalForm> unitAtSchoolAngle(const Rational& turn);

/// All roots of a squarefree polynomial of degree 1 or 2, or of the form (x - c)ⁿ - a; otherwise none.
std::vector<ClosedForm> closedFormsOfSquarefree(const DensePolynomial& polynomial);

/// For an irreducible polynomial, shifted biquadratics and the factors of xⁿ - 1 have them too.
std::vector<ClosedForm> closedFormsOfIrreducible(const DensePolynomial& polynomial);

} // namespace polycalc
