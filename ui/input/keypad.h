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
};

} // namespace polycalc
