#include "core/algebra/systems/common_zeros.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/algebra/roots/ball.h"
#include "core/algebra/systems/quotient_ring.h"
#include "core/algebra/verification.h"

#include <algorithm>

namespace polycalc {
namespace {

using backend::QuotientRing;
using Parametrization = AlgebraicPoint::Parametrization;

DensePolynomial remainderOf(const DensePolynomial& dividend, const DensePolynomial& divisor) {
    backend::Dense remainder;
    fmpq_poly_rem(remainder, dividend.backendValue(), divisor.backendValue());
    return DensePolynomial(std::move(remainder));
}

DensePolynomial inverseModulo(const DensePolynomial& value, const DensePolynomial& modulus) {
    backend::Dense common;
    backend::Dense inverse;
    backend::Dense unused;
    fmpq_poly_xgcd(common, inverse, unused, value.backendValue(), modulus.backendValue());
    return DensePolynomial(std::move(inverse));
}

/// Whether the polynomial is 0 at the point that each root of `modulus` gives.
bool vanishesAt(const Polynomial& polynomial, const Parametrization& points, const DensePolynomial& modulus) {
    // A remainder has far longer coefficients than a product, so it is put off.
    const auto times = [&modulus](const DensePolynomial& left, const DensePolynomial& right) {
        const DensePolynomial product = left * right;
        return product.degree() > 8 * modulus.degree() ? remainderOf(product, modulus) : product;
    };
    const auto timesPower = [&times](DensePolynomial product, DensePolynomial base, Exponent exponent) {
        for (; exponent > 0; exponent /= 2) {
            product = exponent % 2 == 1 ? times(product, base) : product;
            base = exponent > 1 ? times(base, base) : base;
        }
        return product;
    };
    DensePolynomial sum;
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        polynomial.getExponents(term, exponents);
        DensePolynomial product(std::vector{polynomial.coefficient(term)});
        Exponent missing = polynomial.degree();
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            product = timesPower(product, points.numerators.at(polynomial.variables()[index]), exponents[index]);
            missing -= exponents[index];
        }
        sum = sum + timesPower(product, points.denominator, missing);
    }
    backend::IntegerPolynomial divisor = numeratorOf(modulus.backendValue());
    backend::IntegerPolynomial quotient;
    fmpz_poly_primitive_part(divisor, divisor);
    return fmpz_poly_divides(quotient, numeratorOf(sum.backendValue()), divisor) != 0;
}

std::optional<Box> boxOfRatio(const DensePolynomial& above, const DensePolynomial& below, const Box& at, long bits) {
    const backend::ComplexBall point = backend::ballOf(at, bits);
    const auto valueOf = [&](const DensePolynomial& polynomial) {
        const backend::Dense& dense = polynomial.backendValue();
        backend::ComplexBall value;
        _arb_fmpz_poly_evaluate_acb(value, dense->coeffs, dense->length, point, bits);
        acb_div_fmpz(value, value, dense->den, bits);
        return value;
    };
    backend::ComplexBall ratio = valueOf(above);
    acb_div(ratio, ratio, valueOf(below), bits);
    return acb_is_finite(ratio) != 0 ? std::optional(backend::boxOf(ratio)) : std::nullopt;
}

/// The roots of the returned polynomial stand for the points, one each. The ideal must be radical.
DensePolynomial parametrize(const QuotientRing& ring, const std::vector<Variable>& unknowns, Parametrization& points) {
    for (ulong base = 0;; ++base) {
        // Only finitely many of the forms z + by + b²x + … take one value at two of the points.
        QuotientRing::LinearForm form(unknowns.size(), 1);
        for (std::size_t index = form.size() - 1; index-- > 0;) {
            constexpr ulong largePrime = 1'000'000'007;
            form[index] = form[index + 1] * base % largePrime;
        }
        if (const auto found = ring.parametrizationBy(form)) {
            points.denominator = found->front().derivative();
            for (std::size_t index = 0; index < unknowns.size(); ++index) {
                points.numerators.emplace(unknowns[index], found->at(index + 1));
            }
            return found->front();
        }
    }
}

} // namespace

AlgebraicPoint::AlgebraicPoint(const Variable& variable, const AlgebraicNumber& value)
    : AlgebraicPoint(value, nullptr, {{variable, value}}) {}

AlgebraicPoint::AlgebraicPoint(AlgebraicNumber parameter, std::shared_ptr<const Parametrization> parametrization,
                               std::map<Variable, AlgebraicNumber> coordinates)
    : m_parameter(std::move(parameter)), m_parametrization(std::move(parametrization)),
      m_coordinates(std::move(coordinates)) {}

Polynomial AlgebraicPoint::inParameter(const Polynomial& polynomial, const Variable& name) const {
    const DensePolynomial& minimal = m_parameter.minimalPolynomial();
    std::map<Variable, Polynomial> values;
    for (const auto& [variable, coordinate] : m_coordinates) {
        if (const auto rational = coordinate.rational(); rational || !m_parametrization) {
            values.emplace(variable, rational ? Polynomial(*rational) : Polynomial(name));
        } else if (polynomial.mentions(variable)) {
            const DensePolynomial inverse = inverseModulo(m_parametrization->denominator, minimal);
            values.emplace(variable,
                           remainderOf(m_parametrization->numerators.at(variable) * inverse, minimal).in(name));
        }
    }
    return divide(polynomial.evaluate(values), minimal.in(name), name).remainder;
}

std::optional<std::vector<AlgebraicPoint>> commonZerosOf(const std::vector<Polynomial>& polynomials,
                                                         const std::vector<Variable>& unknowns) {
    backend::GroebnerBasis basis(unknowns);
    basis.add(polynomials);
    const auto standard = basis.standardMonomials();
    if (!standard || standard->empty()) {
        return standard ? std::optional(std::vector<AlgebraicPoint>()) : std::nullopt;
    }

    // With a squarefree polynomial in each unknown, the ideal has each zero once (Seidenberg).
    QuotientRing ring(basis, *standard);
    std::vector<Polynomial> shortened;
    std::map<Variable, std::vector<AlgebraicNumber>> values;
    for (std::size_t index = 0; index < unknowns.size(); ++index) {
        QuotientRing::LinearForm unknown(unknowns.size());
        unknown[index] = 1;
        const Polynomial eliminant = ring.minimalPolynomialOf(unknown).in(unknowns[index]);
        values[unknowns[index]] = AlgebraicNumber::rootsOf(eliminant);
        if (std::ssize(values[unknowns[index]]) < eliminant.degree()) {
            shortened.push_back(squarefreePart(eliminant));
        }
    }
    if (!shortened.empty()) {
        basis.add(shortened);
        ring = QuotientRing(basis, basis.standardMonomials().value_or(*standard));
    }

    const auto parametrization = std::make_shared<Parametrization>();
    const DensePolynomial modulus = parametrize(ring, unknowns, *parametrization);
    if (!std::ranges::all_of(polynomials,
                             [&](const Polynomial& each) { return vanishesAt(each, *parametrization, modulus); })) {
        detail::failEveryAlgorithm();
    }
    std::vector<AlgebraicPoint> points;
    for (const AlgebraicNumber& parameter : AlgebraicNumber::rootsOf(modulus.in(Variable("t")))) {
        std::map<Variable, AlgebraicNumber> coordinates;
        for (const auto& entry : parametrization->numerators) {
            coordinates.emplace(entry.first, AlgebraicNumber::among(values.at(entry.first), [&](long bits) {
                                    return boxOfRatio(entry.second, parametrization->denominator, parameter.box(bits),
                                                      2 * bits);
                                }));
        }
        points.emplace_back(parameter, parametrization, std::move(coordinates));
    }
    return points;
}

} // namespace polycalc
