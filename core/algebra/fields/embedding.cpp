// The values of a number field as complex numbers, in ball arithmetic.

#include "core/algebra/fields/number_field.h"
#include "core/algebra/roots/ball.h"
#include "core/algebra/roots/rounding.h"

namespace polycalc {

using backend::ComplexBall;

namespace {

using Balls = std::map<Variable, ComplexBall>;

ComplexBall ballAt(const Polynomial& polynomial, const Balls& point, slong bits) {
    ComplexBall sum;
    ComplexBall product;
    ComplexBall factor;
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        acb_set_fmpq(product, backend::raw(polynomial.coefficient(term)), bits);
        polynomial.getExponents(term, exponents);
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            acb_pow_si(factor, point.at(polynomial.variables()[index]), exponents[index], bits);
            acb_mul(product, product, factor, bits);
        }
        acb_add(sum, sum, product, bits);
    }
    return sum;
}

ComplexBall ballOfGenerator(const Generator& generator, const Balls& earlier, slong bits) {
    ComplexBall ball = ballAt(generator.radicand, earlier, bits);
    if (generator.form == Generator::Form::ImaginaryUnit) {
        acb_onei(ball);
    } else if (generator.radicand.isZero()) {
        arb_cos_pi_fmpq(&ball->real, backend::raw(generator.turn), bits);
    } else {
        arb_root_ui(&ball->real, &ball->real, static_cast<ulong>(generator.index), bits);
    }
    return ball;
}

} // namespace

std::optional<Box> NumberField::boxOf(const RationalFunction& function, long bits,
                                      const std::map<Variable, Box>& unknowns) const {
    Balls point;
    for (const Generator& generator : m_generators) {
        point.emplace(generator.variable, ballOfGenerator(generator, point, bits));
    }
    for (const auto& [variable, box] : unknowns) {
        point.emplace(variable, backend::ballOf(box, bits));
    }
    ComplexBall value = ballAt(function.numerator(), point, bits);
    acb_div(value, value, ballAt(function.denominator(), point, bits), bits);
    return acb_is_finite(value) != 0 ? std::optional(backend::boxOf(value)) : std::nullopt;
}

int NumberField::sign(const Polynomial& scalar) const {
    return scalar.isConstant() ? scalar.content().sign() : decimalOf(scalar, 1).value().sign();
}

/// An irrational number is neither 0 nor halfway between two roundings, so enough bits always decide.
Decimal NumberField::decimalOf(const Polynomial& scalar, int digits) const {
    if (scalar.isConstant()) {
        return roundToDigits(scalar.content(), digits);
    }
    for (long bits = digits * 10L / 3 + 60;; bits *= 2) {
        const auto box = boxOf(scalar, bits);
        if (const auto decimal = box ? roundedInterval(box->re, digits) : std::nullopt) {
            return *decimal;
        }
    }
}

} // namespace polycalc
