#include "core/algebra/roots/rounding.h"

#include "core/algebra/division.h"

#include <algorithm>

namespace polycalc {
namespace {

/// Whether the polynomial is 0 at re + i·im for some value of their one variable in the range. It has at most one
/// root there, and a simple one, so the real and the imaginary part share a factor that changes its sign.
bool vanishesOnSegment(const DensePolynomial& polynomial, const Polynomial& re, const Polynomial& im,
                       const Interval& range) {
    Polynomial real;
    Polynomial imaginary;
    for (Exponent power = polynomial.degree(); power >= 0; --power) {
        std::tie(real, imaginary) =
            std::pair(real * re - imaginary * im + polynomial.coefficient(power), real * im + imaginary * re);
    }
    const DensePolynomial common(gcd(real, imaginary));
    return common.evaluate(range.low).sign() * common.evaluate(range.high).sign() <= 0;
}

/// No interval can show that a number lies exactly halfway between two roundings, so `equals` is asked.
template <typename Equals>
std::optional<Decimal> roundedPart(const Interval& interval, int digits, Equals equals) {
    if (interval.low == interval.high) {
        return roundToDigits(interval.low, digits);
    }
    if (interval.low.sign() * interval.high.sign() <= 0) {
        return std::nullopt;
    }
    const bool negative = interval.low.sign() < 0;
    const Decimal inner = roundToDigits(negative ? interval.high : interval.low, digits);
    Decimal outer = roundToDigits(negative ? interval.low : interval.high, digits);
    if (inner.value() != outer.value()) {
        constexpr int moreDigits = 40; // these are cheaper than the exact test, and settle nearly every case
        const bool isNarrow =
            (interval.high - interval.low) * pow(Rational(10), digits + moreDigits) < abs(interval.low);
        if (!isNarrow || !equals((inner.value() + outer.value()) / 2)) {
            return std::nullopt;
        }
    }
    outer.digits.resize(static_cast<std::size_t>(digits), '0');
    outer.isExact = false;
    return outer;
}

} // namespace

std::optional<Decimal> roundedInterval(const Interval& interval, int digits) {
    return roundedPart(interval, digits, [](const Rational& /*half*/) { return false; });
}

std::optional<RoundedRoot> roundedRoot(const Box& box, std::span<const Box> boxes, const DensePolynomial& polynomial,
                                       int digits) {
    const auto holdsOneRoot = [&] {
        return std::ranges::count_if(boxes, [&](const Box& other) { return overlap(box, other); }) == 1;
    };
    const auto re = roundedPart(box.re, digits, [&](const Rational& half) {
        return holdsOneRoot() && (box.im.low == 0 && box.im.high == 0
                                      ? polynomial.evaluate(half).isZero()
                                      : vanishesOnSegment(polynomial, half, Polynomial::variable("t"), box.im));
    });
    const auto im = roundedPart(box.im, digits, [&](const Rational& half) {
        return holdsOneRoot() && vanishesOnSegment(polynomial, Polynomial::variable("t"), half, box.re);
    });
    return re && im ? std::optional(RoundedRoot{*re, *im}) : std::nullopt;
}

} // namespace polycalc
