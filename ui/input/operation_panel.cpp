#include "ui/input/operation_panel.h"

#include "core/model/polynomial_model.h"
#include "core/model/translation.h"
#include "ui/bindings.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"

#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace polycalc {
namespace {

using controls::Role;

/// Checks anew whenever the choice may have changed, if only by a click on what was chosen already.
void bindToOperation(auto* control, auto activated, const Operation& operation, PolynomialModel& model) {
    QObject::connect(control, activated, &model, [&model, &operation] { model.choose(operation); });
    bindChecked(control, model, &PolynomialModel::statusChanged,
                [&model, &operation] { return &model.operation() == &operation; });
}

QPushButton* buttonFor(const Operation& operation, PolynomialModel& model) {
    QPushButton* button = controls::button(Role::Key, translated(operation.label()), translated(operation.title));
    const QString keys = shortcutOf(operation).toString(QKeySequence::NativeText);
    const QString summary = translated(operation.summary);
    controls::setPlainToolTip(*button, keys.isEmpty() ? summary : QStringLiteral("%1 (%2)").arg(summary, keys));
    button->setAccessibleDescription(summary);
    bindToOperation(button, &QPushButton::clicked, operation, model);
    return button;
}

QPushButton* moreButton(PolynomialModel& model) {
    QPushButton* button = controls::menuButton(Role::Key, {}, OperationPanel::tr("More operations"));
    QMenu* menu = button->menu();
    menu->setToolTipsVisible(true);
    for (const Operation& operation : allOperations()) {
        if (operation.prominence == Prominence::Menu) {
            menu->addAction(actionFor(operation, model, menu));
        }
    }
    button->setCheckable(true);
    const auto show = [&model, button] {
        const bool holdsChoice = model.operation().prominence == Prominence::Menu;
        button->setText(
            QStringLiteral("%1 ▾").arg(holdsChoice ? translated(model.operation().title) : OperationPanel::tr("More")));
        button->setChecked(holdsChoice);
    };
    callNowAndOn(model, &PolynomialModel::statusChanged, button, show);
    QObject::connect(button, &QPushButton::clicked, button, show);
    return button;
}

} // namespace

QKeySequence shortcutOf(const Operation& operation) {
    return operation.shortcut ? QKeySequence(Qt::CTRL | static_cast<Qt::Key>(*operation.shortcut)) : QKeySequence();
}

QAction* actionFor(const Operation& operation, PolynomialModel& model, QObject* parent) {
    auto* action = new QAction(translated(operation.title), parent);
    action->setToolTip(translated(operation.summary));
    bindToOperation(action, &QAction::triggered, operation, model);
    return action;
}

OperationPanel::OperationPanel(PolynomialModel& model) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(8);
    grid->setColumnStretch(1, 1);
    auto* both = new FlowLayout(6);
    auto* single = new FlowLayout(6);
    grid->addWidget(controls::label(Role::Caption, tr("P and Q")), 0, 0);
    grid->addLayout(both, 0, 1);
    grid->addWidget(controls::label(Role::Caption, QStringLiteral("P")), 1, 0);
    grid->addLayout(single, 1, 1);
    for (const Operation& operation : allOperations()) {
        if (operation.prominence == Prominence::Button) {
            (operation.operandCount() == 2 ? both : single)->addWidget(buttonFor(operation, model));
        }
    }
    single->addWidget(moreButton(model));
}

} // namespace polycalc
