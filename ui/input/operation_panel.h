#pragma once

#include <QKeySequence>
#include <QWidget>

class QAction;
class QMenu;

namespace polycalc {

class PolynomialModel;
struct Operation;

/// The operation buttons, and More.
class OperationPanel : public QWidget {
    Q_OBJECT

public:
    explicit OperationPanel(PolynomialModel& model);
};

/// A menu entry that chooses the operation.
QAction* actionFor(const Operation& operation, PolynomialModel& model, QObject* parent);

/// In groups, those that have no button and are no detail.
void addMoreOperations(QMenu& menu, PolynomialModel& model);
/// Empty for most operations.
QKeySequence shortcutOf(const Operation& operation);

} // namespace polycalc
