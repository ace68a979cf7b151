#include "core/algebra/roots/box.h"

#include "core/algebra/balanced_fold.h"
#include "core/algebra/roots/ball.h"

namespace polycalc {

using backend::ComplexBall;
using backend::raw;
using backend::RealBall;

namespace {

Interval intervalOf(const arb_struct* ball) {
    Rational middle;
    Rational radius;
    arf_get_fmpq(raw(middle), &ball->mid);
    mag_get_fmpq(raw(radius), &ball->rad);
    return {middle - radius, middle + radius};
}

RealBall ballOf(const Rational& value, slong bits) {
    RealBall ball;
    arb_set_fmpq(ball, raw(value), bits);
    return ball;
}

/// All of the form but its centre.
ComplexBall offsetOf(const RadicalForm& form, slong bits) {
    ComplexBall offset;
    for (const auto& [sign, radicand] : form.parts) {
        RealBall root = ballOf(radicand.d, bits);
        arb_sqrt(root, root, bits);
        arb_mul(root, root, ballOf(radicand.b, bits), bits);
        arb_add(root, root, ballOf(radicand.a, bits), bits);
        arb_abs(root, root);
        arb_sqrtpos(root, root, bits);
        arb_addmul_si(radicand.sign() < 0 ? &offset->imag : &offset->real, root, sign, bits);
    }
    return offset;
}

ComplexBall offsetOf(const PolarForm& form, slong bits) {
    RealBall radius = ballOf(form.size, bits);
    arb_root_ui(radius, radius, static_cast<ulong>(form.index), bits);
    ComplexBall offset;
    arb_sin_cos_pi_fmpq(&offset->imag, &offset->real, raw(form.turn), bits);
    acb_mul_arb(offset, offset, radius, bits);
    return offset;
}

ComplexBall offsetOf(const ClosedForm& form, slong bits) {
    return std::visit([bits](const auto& each) { return offsetOf(each, bits); }, form);
}

Rational centreOf(const ClosedForm& form) {
    return std::visit([](const auto& each) { return each.centre; }, form);
}

/// The imaginary part, where it is a rational number that binary balls could only approach.
std::optional<Rational> exactImaginaryPartOf(const ClosedForm& form) {
    const auto* radicals = std::get_if<RadicalForm>(&form);
    if (radicals == nullptr || radicals->parts.empty() ||
        (radicals->parts.size() == 2 && radicals->parts.front().radicand.sign() < 0)) {
        return std::nullopt;
    }
    const auto& [sign, radicand] = radicals->parts.back();
    const auto root = radicand.b.isZero() ? exactRoot(-radicand.a, 2) : std::nullopt;
    return root ? std::optional(sign * *root) : std::nullopt;
}

} // namespace

Box backend::boxOf(const ComplexBall& ball) {
    return {intervalOf(&ball->real), intervalOf(&ball->imag)};
}

ComplexBall backend::ballOf(const Box& box, slong bits) {
    ComplexBall ball;
    arb_union(&ball->real, polycalc::ballOf(box.re.low, bits), polycalc::ballOf(box.re.high, bits), bits);
    arb_union(&ball->imag, polycalc::ballOf(box.im.low, bits), polycalc::ballOf(box.im.high, bits), bits);
    return ball;
}

bool overlap(const Interval& left, const Interval& right) {
    return left.low <= right.high && right.low <= left.high;
}

bool overlap(const Box& left, const Box& right) {
    return overlap(left.re, right.re) && overlap(left.im, right.im);
}

Interval rootOf(const Interval& radicand, Exponent index, long bits) {
    const auto atEnd = [&](const Rational& end) {
        RealBall root = ballOf(end, bits);
        arb_root_ui(root, root, static_cast<ulong>(index), bits);
        return intervalOf(root);
    };
    return {radicand.low > 0 ? atEnd(radicand.low).low : 0, radicand.high > 0 ? atEnd(radicand.high).high : 0};
}

bool mayBeZero(const Box& box) {
    return box.re.low <= 0 && box.re.high >= 0 && box.im.low <= 0 && box.im.high >= 0;
}

std::vector<Box> boxesOf(const std::vector<ClosedForm>& forms, long bits) {
    std::vector<Box> boxes;
    for (const ClosedForm& form : forms) {
        Box& box = boxes.emplace_back(backend::boxOf(offsetOf(form, bits)));
        box.re = {box.re.low + centreOf(form), box.re.high + centreOf(form)};
        if (const auto exact = exactImaginaryPartOf(form)) {
            box.im = {*exact, *exact};
        }
    }
    return boxes;
}

bool areAllRoots(const std::vector<ClosedForm>& forms, const DensePolynomial& polynomial) {
    constexpr slong bits = 128;
    ComplexBall point;
    acb_set_d_d(point, 0.7310585786, 0.6814453125); // near the unit circle, where every power counts
    std::vector<ComplexBall> differences;
    for (const ClosedForm& form : forms) {
        ComplexBall& difference = differences.emplace_back(offsetOf(form, bits));
        acb_add_arb(difference, difference, ballOf(centreOf(form), bits), bits);
        acb_sub(difference, point, difference, bits);
    }
    ComplexBall product = balancedFold(std::move(differences), ComplexBall(), [](const auto& left, const auto& right) {
        ComplexBall both;
        acb_mul(both, left, right, bits);
        return both;
    });
    const backend::IntegerPolynomial integers = numeratorOf(polynomial.backendValue());
    acb_mul_fmpz(product, product, integers->coeffs + polynomial.degree(), bits);
    ComplexBall value;
    arb_fmpz_poly_evaluate_acb(value, integers, point, bits);
    return std::ssize(forms) == polynomial.degree() && acb_overlaps(value, product) != 0;
}

} // namespace polycalc
