#include "core/algebra/roots/closed_form.h"

#include "core/algebra/cyclotomic.h"
#include "core/algebra/integer_factors.h"

#include <array>
#include <numeric>

namespace polycalc {
namespace {

/// a + sign·√square, for a square that is not negative.
Surd surdOf(const Rational& a, int sign, const Rational& square) {
    const SimpleRadical root = simplifyRadical(square, 2);
    return root.inside == 1 ? Surd{a + sign * root.outside} : Surd{a, sign * root.outside, root.inside};
}

/// centre ± √square, as a plain number where it is one.
RadicalForm quadraticForm(const Rational& centre, int sign, const Rational& square) {
    const auto root = exactRoot(square, 2);
    return root ? RadicalForm{centre + sign * *root} : RadicalForm{centre, {{sign, {square}}}};
}

/// 4·cos²(πt), where that is rational.
std::optional<int> fourCosineSquared(const Rational& turn) {
    constexpr std::array<std::pair<int, int>, 5> byDenominator = {{{1, 4}, {2, 0}, {3, 1}, {4, 2}, {6, 3}}};
    for (const auto& [denominator, value] : byDenominator) {
        if (turn.denominator() == denominator) {
            return value;
        }
    }
    return std::nullopt;
}

/// A point at a school angle from the centre, and at a distance whose square is rational.
std::optional<RadicalForm> inSquareRoots(const Rational& centre, const Rational& squaredSize, const Rational& turn) {
    const auto cosine = fourCosineSquared(turn);
    if (!cosine) {
        return std::nullopt;
    }
    const Rational across = squaredSize * Rational(*cosine, 4);
    RadicalForm result = quadraticForm(centre, abs(turn) < Rational(1, 2) ? 1 : -1, across);
    if (across != squaredSize) {
        result.parts.push_back({turn.sign(), {across - squaredSize}});
    }
    return result;
}

/// The roots of (x - centre)ⁿ = value; with `primitiveOnly`, those that no lower power brings to 1.
std::vector<ClosedForm> binomialRoots(const Rational& centre, const Rational& value, Exponent n, bool primitiveOnly) {
    const Rational size = abs(value);
    const auto squaredSize = exactRoot(size * size, n);
    std::vector<ClosedForm> forms;
    for (Exponent k = 0; k < n; ++k) {
        if (primitiveOnly && std::gcd(k, n) != 1) {
            continue;
        }
        const Exponent steps = 2 * k + (value.sign() < 0 ? 1 : 0);
        const Rational turn(steps > n ? steps - 2 * n : steps, n);
        const auto radicals = squaredSize ? inSquareRoots(centre, *squaredSize, turn) : std::nullopt;
        forms.push_back(radicals ? ClosedForm(*radicals) : PolarForm{centre, size, n, turn});
    }
    return forms;
}

/// The mean of the roots.
Rational centreOf(const DensePolynomial& polynomial) {
    return -polynomial.coefficient(polynomial.degree() - 1) / (polynomial.leadingCoefficient() * polynomial.degree());
}

/// Compares with the binomial coefficients from the top, and so stops early on most polynomials.
bool isShiftedBinomial(const DensePolynomial& polynomial, const Rational& centre) {
    Rational expected = polynomial.leadingCoefficient();
    for (Exponent power = polynomial.degree(); power > 0; --power) {
        if (polynomial.coefficient(power) != expected) {
            return false;
        }
        expected *= -centre * Rational(power, polynomial.degree() - power + 1);
    }
    return true;
}

/// The roots of (x - centre)⁴ - 2a(x - centre)² + q, which is irreducible.
std::vector<ClosedForm> biquadraticRoots(const Rational& centre, const Rational& a, const Rational& q) {
    const Rational discriminant = a * a - q;
    // √(a ± √(a² - q)) = √((a + √q)/2) ± √((a - √q)/2), which parts real from imaginary, and denests if q is a square.
    const bool splits = discriminant.sign() < 0 || exactRoot(q, 2);
    std::vector<ClosedForm> forms;
    for (const int outer : {-1, 1}) {
        for (const int inner : {-1, 1}) {
            forms.emplace_back(
                splits ? RadicalForm{centre, {{outer, surdOf(a / 2, 1, q / 4)}, {inner, surdOf(a / 2, -1, q / 4)}}}
                       : RadicalForm{centre, {{outer, surdOf(a, inner, discriminant)}}});
        }
    }
    return forms;
}

} // namespace

SimpleRadical simplifyRadical(const Rational& radicand, Exponent index) {
    std::vector<IntegerPower> powers = partialFactorsOf(radicand.numerator());
    for (const IntegerPower& power : partialFactorsOf(radicand.denominator())) {
        powers.push_back({power.base, -power.exponent});
    }
    Exponent common = index;
    for (const IntegerPower& power : powers) {
        common = std::gcd(common, power.exponent);
    }
    SimpleRadical result{1, 1, index / common};
    for (const auto& [prime, exponent] : powers) {
        const Exponent inside = (exponent / common % result.index + result.index) % result.index;
        result.outside *= pow(prime, (exponent / common - inside) / result.index);
        result.inside *= pow(prime, inside);
    }
    return result;
}

std::optional<RadicalForm> unitAtSchoolAngle(const Rational& turn) {
    return inSquareRoots(0, 1, turn);
}

int Surd::sign() const {
    return a * a > b * b * d ? a.sign() : b.sign();
}

std::vector<ClosedForm> closedFormsOfSquarefree(const DensePolynomial& polynomial) {
    const Rational centre = centreOf(polynomial);
    if (polynomial.degree() == 1) {
        return {RadicalForm{centre}};
    }
    if (!isShiftedBinomial(polynomial, centre)) {
        return {};
    }
    return binomialRoots(centre, -polynomial.evaluate(centre) / polynomial.leadingCoefficient(), polynomial.degree(),
                         false);
}

std::vector<ClosedForm> closedFormsOfIrreducible(const DensePolynomial& polynomial) {
    if (auto forms = closedFormsOfSquarefree(polynomial); !forms.empty()) {
        return forms;
    }
    if (const Rational centre = centreOf(polynomial);
        polynomial.degree() == 4 && polynomial.derivative().evaluate(centre).isZero()) {
        const Rational leading = polynomial.leadingCoefficient();
        return biquadraticRoots(centre, -polynomial.derivative().derivative().evaluate(centre) / (4 * leading),
                                polynomial.evaluate(centre) / leading);
    }
    const auto index = cyclotomicIndexOf(polynomial);
    return index ? binomialRoots(0, 1, *index, true) : std::vector<ClosedForm>();
}

} // namespace polycalc
