#include "ui/plot/number_box.h"

#include <cmath>

namespace polycalc {

NumberBox::NumberBox(const QString& accessibleName) {
    setAccessibleName(accessibleName);
    setDecimals(6);
    setRange(-1e8, 1e8);
    setKeyboardTracking(false);
    setFixedWidth(9 * fontMetrics().horizontalAdvance(u'0') + 14);
}

Rational NumberBox::exactValue() const {
    constexpr std::int64_t scale = 1'000'000;
    return {std::llround(value() * scale), scale};
}

QString NumberBox::textFromValue(double value) const {
    return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
}

} // namespace polycalc
