// Factors over a number field, by Trager's method: the norm is factored over the rationals.

#include "core/algebra/factor.h"
#include "core/algebra/factoring/general.h"
#include "core/algebra/fields/local_images.h"
#include "core/algebra/fields/number_field.h"
#include "core/algebra/integer_factors.h"
#include "core/algebra/verification.h"

#include <algorithm>
#include <numeric>

namespace polycalc {
namespace {

using Polynomials = std::vector<Polynomial>;

Polynomial shifted(const Polynomial& polynomial, const Variable& x, const Polynomial& shift, const NumberField& field) {
    return field.substitute(polynomial, {{x, Polynomial(x) + shift}}).numerator();
}

Polynomials factorsByNorm(const Polynomial& squarefree, const Variable& x, const NumberField& field) {
    // All but finitely many shifts make the norm squarefree.
    for (Exponent attempt = 1;; ++attempt) {
        Polynomial shift;
        Rational weight = 1;
        for (const Generator& generator : field.generators()) {
            weight *= attempt;
            shift += weight * Polynomial(generator.variable);
        }
        const Polynomial norm = field.norm(shifted(squarefree, x, shift, field));
        if (!areCoprime(norm, norm.derivative(x))) {
            continue;
        }
        const std::vector<PolynomialPower> norms = factor(norm).factors;
        Polynomials factors;
        Polynomial rest = squarefree;
        for (std::size_t index = 0; index + 1 < norms.size(); ++index) {
            factors.push_back(field.gcd(shifted(norms[index].base, x, -shift, field), rest));
            rest = field.quotient(rest, factors.back());
        }
        factors.push_back(rest);
        return factors;
    }
}

/// For a polynomial with no repeated factor, and none without x.
Polynomials factorsOfSquarefree(const Polynomial& squarefree, const Variable& x, const NumberField& field) {
    Exponent stride = 0;
    const auto coefficients = squarefree.coefficientsIn(x);
    std::ranges::for_each(coefficients, [&stride](const auto& each) { stride = std::gcd(stride, each.first); });
    Polynomials parts = {squarefree};
    if (stride > 1) { // a polynomial in xⁿ is first factored as one in x, which is far smaller
        const Exponent n = primesOf(stride).back();
        Polynomial deflated;
        for (const auto& [exponent, coefficient] : coefficients) {
            deflated += coefficient * pow(Polynomial(x), exponent / n);
        }
        parts = factorsOfSquarefree(deflated, x, field);
        std::ranges::for_each(parts, [&](Polynomial& part) { part = part.evaluate({{x, pow(Polynomial(x), n)}}); });
    }
    Polynomials factors;
    for (const Polynomial& part : parts) {
        for (const auto& [base, exponent] :
             hasGenerators(part) ? factoring::Factors{{part, 1}} : factor(part).factors) {
            const bool isIrreducible = base.degree(x) == 1 || local::isIrreducible(base, field);
            std::ranges::move(isIrreducible ? Polynomials{base} : factorsByNorm(base, x, field),
                              std::back_inserter(factors));
        }
    }
    return factors;
}

std::vector<PolynomialPower> factorsOver(const NumberField& field, const Polynomial& polynomial) {
    std::vector<PolynomialPower> factors;
    const auto add = [&](const Polynomial& squarefree, const Variable& x, Exponent exponent) {
        for (const Polynomial& each : factorsOfSquarefree(squarefree, x, field)) {
            const Polynomial monic = field.monic(each);
            factors.push_back({hasGenerators(monic) ? monic : monic.primitivePart(), exponent});
        }
    };
    if (!hasGenerators(polynomial)) {
        for (const auto& [base, exponent] :
             (polynomial.variables().size() == 1 ? factorSquarefree : factor)(polynomial).factors) {
            add(base, base.variables().front(), exponent);
        }
        return factors;
    }
    factoring::requireFactorableDegree(polynomial);
    // Musser's squarefree decomposition, in one unknown after another.
    for (Polynomial rest = polynomial; !isScalar(rest);) {
        const Variable x = unknownsOf(rest).front();
        const Polynomial repeated = field.gcd(rest, rest.derivative(x));
        Polynomial distinct = field.quotient(rest, repeated);
        rest = repeated;
        for (Exponent exponent = 1; distinct.mentions(x); ++exponent) {
            const Polynomial higher = field.gcd(distinct, rest);
            if (const Polynomial part = field.quotient(distinct, higher); part.mentions(x)) {
                add(part, x, exponent);
            }
            distinct = higher;
            rest = field.quotient(rest, higher);
        }
    }
    return factors;
}

} // namespace

FieldFactorization NumberField::factor(const Polynomial& polynomial) const {
    if (isRational()) {
        return Field::factor(polynomial);
    }
    if (isScalar(polynomial)) {
        return {polynomial, {}};
    }
    requireLowDegree();
    const auto byTrager = [&] {
        FieldFactorization result{{}, factorsOver(*this, monic(polynomial))};
        result.constant = leadingTermOf(polynomial).coefficient;
        for (const auto& [base, exponent] : result.factors) {
            result.constant = result.constant / pow(leadingTermOf(base).coefficient.content(), exponent);
        }
        return result;
    };
    auto result = verified<FieldFactorization>({byTrager}, [&](const FieldFactorization& found) {
        return reduced(found.constant * product(found.factors)) == polynomial;
    });
    // By degree, rational ones first, and then by the first coefficient that differs, its real part first.
    const auto rank = [](const Polynomial& each) {
        return std::pair(leadingTermOf(each).monomial.wideDegree(), hasGenerators(each));
    };
    std::ranges::sort(result.factors, [&](const PolynomialPower& left, const PolynomialPower& right) {
        if (rank(left.base) != rank(right.base) || !hasGenerators(left.base)) {
            return rank(left.base) == rank(right.base) ? factoring::comesBefore(left, right)
                                                       : rank(left.base) < rank(right.base);
        }
        const Polynomial gap = leadingTermOf(left.base - right.base).coefficient;
        return sign(realPart(gap).isZero() ? imaginaryPart(gap) : realPart(gap)) < 0;
    });
    return result;
}

} // namespace polycalc
