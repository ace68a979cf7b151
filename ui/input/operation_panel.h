#pragma once

#include <QKeySequence>
#include <QWidget>

class QAction;

namespace polycalc {

class PolynomialModel;
struct Operation;

/// The two rows of operation buttons, and More.
class OperationPanel : public QWidget {
    Q_OBJECT

public:
    explicit OperationPanel(PolynomialModel& model);
};

/// A menu entry that chooses the operation, and is checked while it is chosen.
QAction* actionFor(const Operation& operation, PolynomialModel& model, QObject* parent);

/// Empty for most operations.
QKeySequence shortcutOf(const Operation& operation);

} // namespace polycalc
