#include "ui/input/operand_panel.h"

#include "core/model/workspace.h"
#include "ui/bindings.h"
#include "ui/controls.h"
#include "ui/input/history_recall.h"
#include "ui/input/input_field.h"
#include "ui/input/keypad.h"
#include "ui/input/reading_line.h"
#include "ui/math/fonts.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace polycalc {
namespace {

using controls::Role;

InputField* addOperand(QGridLayout& grid, int row, PolynomialModel& model, const InputId& id, const QString& name) {
    auto* field = new InputField(model, id);
    field->setAccessibleName(name);
    field->setFont(atMathSize(field->font(), 1.2));
    field->document()->setDocumentMargin(6);
    QLabel* label = controls::label(Role::Normal, name);
    label->setFont(math::Fonts(mathSizeFor(label->font(), 1.7)).font({.isItalic = true}));
    label->setBuddy(field);
    label->setMinimumWidth(label->sizeHint().width() + 4);
    grid.addWidget(label, row, 0);
    return field;
}

} // namespace

OperandPanel::OperandPanel(Workspace& workspace) {
    PolynomialModel& model = workspace.model();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(6);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);

    InputField* p = addOperand(*grid, 0, model, InputId::p(), QStringLiteral("P"));
    InputField* q = addOperand(*grid, 2, model, InputId::q(), QStringLiteral("Q"));
    auto* pLine = new ReadingLine(model, *p);
    auto* qLine = new ReadingLine(model, *q);
    QPushButton* swap = controls::button(Role::Key, tr("Swap"));
    QPushButton* keypadButton = controls::button(Role::Key, tr("Keypad"));
    auto* keypad = new Keypad(*p);
    grid->addWidget(p, 0, 1, 1, 3);
    grid->addWidget(pLine, 1, 1, 1, 3);
    grid->addWidget(q, 2, 1);
    grid->addWidget(swap, 2, 2);
    grid->addWidget(keypadButton, 2, 3);
    grid->addWidget(qLine, 3, 1, 1, 3);
    grid->addWidget(keypad, 4, 1, 1, 3);

    callNowAndOn(model, &PolynomialModel::optionsChanged, this, [p, q, &model] {
        const Operands operands = model.operation().operands;
        p->setPlaceholderText(operands == Operands::Points
                                  ? tr("Type points, such as (0, 1), (1, 3), (2, 7), or paste two columns")
                                  : tr("Type or paste a polynomial, an equation or an inequality"));
        q->setPlaceholderText(operands == Operands::Statements ? tr("A second equation, for a system")
                                                               : tr("A second polynomial, such as x - 2"));
    });

    swap->setToolTip(tr("Exchange P and Q"));
    connect(swap, &QPushButton::clicked, &model, &PolynomialModel::swapOperands);
    const auto showsKeypad = [&workspace] { return workspace.setting(settings::keypad); };
    bindChecked(keypadButton, workspace, &Workspace::settingChanged, showsKeypad);
    callNowAndOn(workspace, &Workspace::settingChanged, this, [=] { keypad->setVisible(showsKeypad()); });
    connect(keypadButton, &QPushButton::clicked, this,
            [&workspace](bool isShown) { workspace.setSetting(settings::keypad, isShown); });
    new HistoryRecall(workspace.store(), *p);
    new HistoryRecall(workspace.store(), *q);

    const QList<QWidget*> order = QList<QWidget*>{p, q} << pLine->buttons() << qLine->buttons() << swap << keypadButton;
    for (qsizetype index = 1; index < order.size(); ++index) {
        setTabOrder(order[index - 1], order[index]);
    }
    setFocusProxy(p);
}

} // namespace polycalc
