#include "ui/input/operation_panel.h"

#include "core/model/polynomial_model.h"
#include "core/model/suggestion.h"
#include "core/model/translation.h"
#include "ui/bindings.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"

#include <QMenu>
#include <QPushButton>

namespace polycalc {
namespace {

using controls::Role;

QPushButton* buttonFor(const Operation& operation, PolynomialModel& model) {
    QPushButton* button = controls::button(Role::Key, translated(operation.label()), translated(operation.title));
    const QString keys = shortcutOf(operation).toString(QKeySequence::NativeText);
    const QString summary = translated(operation.summary);
    controls::setPlainToolTip(*button, keys.isEmpty() ? summary : QStringLiteral("%1 (%2)").arg(summary, keys));
    button->setAccessibleDescription(summary);
    QObject::connect(button, &QPushButton::clicked, &model, [&model, &operation] { model.choose(operation); });
    // On any new status, for a click on what was chosen already would else uncheck it.
    bindChecked(button, model, &PolynomialModel::statusChanged,
                [&model, &operation] { return &model.operation() == &operation; });
    return button;
}

QPushButton* moreButton(PolynomialModel& model) {
    QPushButton* button = controls::menuButton(Role::Key, {}, OperationPanel::tr("More operations"));
    addMoreOperations(*button->menu(), model);
    button->setCheckable(true);
    const auto show = [&model, button] {
        const bool holdsChoice = model.operation().prominence != Prominence::Button;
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
    QObject::connect(action, &QAction::triggered, &model, [&model, &operation] { model.choose(operation); });
    return action;
}

void addMoreOperations(QMenu& menu, PolynomialModel& model) {
    menu.setToolTipsVisible(true);
    for (const bool areForms : {true, false}) {
        menu.addSection(areForms ? OperationPanel::tr("Other forms") : OperationPanel::tr("Roots and points"));
        for (const Operation& operation : allOperations()) {
            if (operation.prominence == Prominence::Menu && (operation.shape == Shape::Form) == areForms &&
                operation.operands != Operands::Points) {
                menu.addAction(actionFor(operation, model, &menu));
            }
        }
    }
    menu.addAction(OperationPanel::tr("Interpolate or fit"), &model,
                   [&model] { model.choose(operationForPoints(model)); })
        ->setToolTip(
            OperationPanel::tr("The polynomial through the given points, or the closest one of a chosen degree"));
}

OperationPanel::OperationPanel(PolynomialModel& model) {
    auto* row = new FlowLayout(6);
    setLayout(row);
    for (const std::size_t operandCount : {1U, 2U}) {
        for (const Operation& operation : allOperations()) {
            if (operation.prominence == Prominence::Button && operation.operandCount() == operandCount) {
                row->addWidget(buttonFor(operation, model));
            }
        }
        row->addGap();
    }
    row->addWidget(moreButton(model));
}

} // namespace polycalc
