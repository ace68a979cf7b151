#include "ui/input/operand_panel.h"

#include "core/model/workspace.h"
#include "ui/bindings.h"
#include "ui/controls.h"
#include "ui/input/history_recall.h"
#include "ui/input/input_field.h"
#include "ui/input/keypad.h"
#include "ui/input/reading_line.h"
#include "ui/input/typing_redirect.h"
#include "ui/layouts.h"
#include "ui/math/fonts.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace polycalc {
namespace {

using controls::Role;

InputField* operandField(PolynomialModel& model, const InputId& id) {
    auto* field = new InputField(model, id);
    field->setAccessibleName(toQString(id.name));
    field->setFont(atMathSize(field->font(), 1.2));
    field->document()->setDocumentMargin(6);
    return field;
}

QLabel* letterOf(InputField& field) {
    QLabel* label = controls::label(Role::Normal, field.accessibleName());
    label->setFont(math::Fonts(mathSizeFor(label->font(), 1.7)).font({.isItalic = true}));
    label->setBuddy(&field);
    label->setMargin(2);
    return label;
}

} // namespace

OperandPanel::OperandPanel(Workspace& workspace) : m_model(workspace.model()), m_grid(new QGridLayout(this)) {
    PolynomialModel& model = m_model;
    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(6);
    m_grid->setVerticalSpacing(0);
    InputField* p = operandField(model, InputId::p());
    InputField* q = operandField(model, InputId::q());
    auto* pLine = new ReadingLine(workspace, *p);
    auto* qLine = new ReadingLine(workspace, *q);
    QPushButton* swap = controls::button(Role::Key, tr("Swap"));
    QPushButton* keypadButton = controls::button(Role::Key, tr("Keypad"));
    auto* keypad = new Keypad(*p);
    m_p = {letterOf(*p), p, pLine};
    m_q = {letterOf(*q), q, qLine};
    m_buttons = layouts::widgetWith(layouts::row({swap, keypadButton}, {.spacing = 6}));
    m_keypad = keypad;
    arrange();
    connect(&model, &PolynomialModel::inputChanged, this, &OperandPanel::arrange);
    connect(q, &ExpressionField::remarked, this,
            [this] { arrangeAs(layouts::isWide(*this) ? Arrangement::InRow : Arrangement::Stacked); });
    redirectTypingTo(*p);

    callNowAndOn(model, &PolynomialModel::optionsChanged, this, [p, q, &model] {
        const Operands operands = model.operation().operands;
        p->setOneLinePlaceholder(operands == Operands::Points
                                     ? tr("Type points, such as (0, 1), (1, 3), (2, 7), or paste a table")
                                     : tr("Type or paste a polynomial, an equation or an inequality"));
        q->setOneLinePlaceholder(operands == Operands::Statements ? tr("A second equation, for a system")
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

void OperandPanel::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void OperandPanel::arrange() {
    const Arrangement inRow = m_model.input(InputId::q()).isBlank() ? Arrangement::InRowWithBlankQ : Arrangement::InRow;
    arrangeAs(layouts::isWide(*this) ? inRow : Arrangement::Stacked);
}

void OperandPanel::arrangeAs(Arrangement arrangement) {
    if (std::exchange(m_arrangement, arrangement) == arrangement) {
        return;
    }
    const auto place = [this](QWidget* widget, int row, int column, int columns = 1) {
        m_grid->removeWidget(widget);
        m_grid->addWidget(widget, row, column, 1, columns);
    };
    const bool isStacked = arrangement == Arrangement::Stacked;
    const int qRow = isStacked ? 2 : 0;
    const int qColumn = isStacked ? 0 : 2;
    place(m_p.letter, 0, 0);
    place(m_p.field, 0, 1, isStacked ? 2 : 1);
    place(m_p.reading, 1, 1, arrangement == Arrangement::InRow ? 1 : qColumn + 2);
    place(m_q.letter, qRow, qColumn);
    place(m_q.field, qRow, qColumn + 1);
    place(m_buttons, qRow, qColumn + 2);
    place(m_q.reading, qRow + 1, qColumn + 1, 2);
    place(m_keypad, 4, 1, qColumn + 2);
    m_q.reading->setHidden(arrangement == Arrangement::InRowWithBlankQ);
    m_q.letter->setContentsMargins(isStacked ? 0 : 8, 0, 0, 0);
    m_grid->setColumnStretch(1, 3);
    m_grid->setColumnStretch(3, isStacked ? 0 : 2);
}

} // namespace polycalc
