#pragma once

#include <QWidget>

class QAction;

namespace polycalc {

class PolynomialModel;

/// The fields P and Q with their readings, Swap and the keypad.
class OperandPanel : public QWidget {
    Q_OBJECT

public:
    OperandPanel(PolynomialModel& model, QAction& showKeypad, QWidget* parent = nullptr);
};

} // namespace polycalc
