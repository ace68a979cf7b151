#include "core/plot/ticks.h"

#include "core/presentation/values.h"

#include <algorithm>
#include <cmath>

namespace polycalc::plot {

Rational roundStep(double least) {
    const Rational power = pow(Rational(10), static_cast<std::int64_t>(std::floor(std::log10(least))));
    for (const int multiple : {1, 2, 5}) {
        if (multiple * power.toDouble() >= least * (1 - 1e-9)) {
            return multiple * power;
        }
    }
    return 10 * power;
}

Expression roundedForm(const Rational& value, int digits) {
    return expressionOf(roundToDigits(roundToDigits(value, digits).value(), digits));
}

std::vector<Tick> ticksIn(const Extent& extent, double most) {
    constexpr int allDigits = 17;
    const Rational step = roundStep(extent.size() / std::max(most, 2.5));
    // Rows of zeros give way to a power of ten, the same for all labels.
    const double reach = std::max(std::abs(extent.low), std::abs(extent.high));
    const bool hasPower = step >= 1'000'000 || reach < 1e-4;
    const auto exponent = static_cast<std::int64_t>(hasPower ? std::floor(std::log10(reach)) : 0);
    const Expression power(Kind::Power, {numberExpression("10"), expressionOf(Rational(exponent))});
    std::vector<Tick> ticks;
    for (Rational value = -floor(-Rational::fromDouble(extent.low) / step) * step; value.toDouble() <= extent.high;
         value += step) {
        const Expression digits = roundedForm(value / pow(Rational(10), exponent), allDigits);
        ticks.push_back({value.toDouble(), hasPower && !value.isZero() ? productOf({digits, power}) : digits});
    }
    return ticks;
}

} // namespace polycalc::plot
