#pragma once

#include <QWidget>

namespace polycalc {

class Workspace;

/// The fields P and Q with their readings, Swap and the keypad.
class OperandPanel : public QWidget {
    Q_OBJECT

public:
    explicit OperandPanel(Workspace& workspace);
};

} // namespace polycalc
