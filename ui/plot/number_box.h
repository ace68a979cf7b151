#pragma once

#include "core/algebra/rational.h"

#include <QDoubleSpinBox>

namespace polycalc {

/// A box for a decimal with up to six places, which it shows with no zeros at the end.
class NumberBox : public QDoubleSpinBox {
public:
    explicit NumberBox(const QString& accessibleName);

    /// 0.1 is one tenth.
    Rational exactValue() const;

protected:
    QString textFromValue(double value) const override;
};

} // namespace polycalc
