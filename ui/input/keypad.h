#pragma once

#include <QPointer>
#include <QWidget>

namespace polycalc {

class ExpressionField;

/// Keys for the mouse. They type into the field that last had the focus.
class Keypad : public QWidget {
    Q_OBJECT

public:
    explicit Keypad(ExpressionField& firstTarget);

private:
    ExpressionField& target();

    ExpressionField& m_firstTarget;
    QPointer<ExpressionField> m_target;
    /// Where the cursor was left by the last key, if that was a square or a cube.
    int m_powerEnd = -1;
    QString m_textWithPower;
};

} // namespace polycalc
