#pragma once

#include "core/algebra/rational.h"

#include <QDoubleSpinBox>

namespace polycalc {

/// A box for a decimal with up to six places, which it shows with no zeros at the end. It reads as the fields
/// do, in any language: 1.5, 1,5 and 3/2 are the same.
class NumberBox : public QDoubleSpinBox {
public:
    explicit NumberBox(const QString& accessibleName);

    /// 0.1 is one tenth.
    Rational exactValue() const;

protected:
    QString textFromValue(double value) const override;
    double valueFromText(const QString& text) const override;
    QValidator::State validate(QString& text, int& position) const override;
    /// Says why the text is not taken.
    void fixup(QString& text) const override;
};

} // namespace polycalc
