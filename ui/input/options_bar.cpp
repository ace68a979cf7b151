#include "ui/input/options_bar.h"

#include "core/model/translation.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/math/math_view.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSpinBox>

namespace polycalc {
namespace {

using controls::Role;

QWidget* labelled(QLabel* label, QWidget* control) {
    auto* pair = new QWidget;
    auto* layout = new QHBoxLayout(pair);
    layout->setContentsMargins(0, 0, 8, 0);
    layout->addWidget(label);
    layout->addWidget(control);
    return pair;
}

QString displayed(const Variable& variable) {
    return toQString(write(Expression(Kind::Variable, variable.name()), Format::Unicode));
}

QLabel* labelFor(InputField& field) {
    if (field.id().role != InputId::Role::Value) {
        const bool isLower = field.id() == InputId::from();
        field.setAccessibleName(isLower ? OptionsBar::tr("Lower bound") : OptionsBar::tr("Upper bound"));
        field.setPlaceholderText(OptionsBar::tr("optional"));
        return controls::label(Role::Quiet, isLower ? OptionsBar::tr("From") : OptionsBar::tr("to"));
    }
    const QString name = displayed(readVariable(field.id().variable));
    field.setAccessibleName(OptionsBar::tr("Value of %1").arg(name));
    field.setPlaceholderText(OptionsBar::tr("a value"));
    QLabel* label = controls::label(Role::Normal, name + QStringLiteral(" ="));
    label->setFont(math::Fonts(mathSizeFor(label->font(), 1.35)).font({.isItalic = true}));
    return label;
}

} // namespace

OptionsBar::OptionsBar(PolynomialModel& model, QWidget* parent)
    : QWidget(parent), m_model(model), m_row(new FlowLayout(6)), m_variable(new QComboBox), m_digits(new QSpinBox),
      m_hint(controls::paragraph(Role::Caption)), m_fault(new FaultView(model)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(m_row);
    layout->addWidget(m_hint);
    layout->addWidget(m_fault);

    m_variable->setAccessibleName(tr("Variable"));
    m_variable->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_row->addWidget(labelled(controls::label(Role::Quiet, tr("Variable")), m_variable));
    connect(m_variable, &QComboBox::activated, this, [this] {
        const QVariant name = m_variable->currentData();
        m_model.setVariable(name.isNull() ? std::nullopt : std::optional(Variable(name.toString().toStdString())));
    });

    m_digits->setAccessibleName(tr("Digits"));
    m_digits->setRange(1, Settings::mostDigits);
    m_digits->setKeyboardTracking(false);
    m_row->addWidget(labelled(controls::label(Role::Quiet, tr("Digits")), m_digits));
    m_digits->setValue(model.settings().digits);
    connect(m_digits, &QSpinBox::valueChanged, &model, &PolynomialModel::setDigits);

    connect(&model, &PolynomialModel::optionsChanged, this, &OptionsBar::refresh);
    refresh();
}

void OptionsBar::refresh() {
    const bool hasChoice = m_model.operation().takesVariable() && m_model.variables().size() > 1;
    const bool hasDigits = m_model.operation().options == Options::VariableAndDigits || m_model.showsDecimals();
    showVariables();
    showFields();
    showVerdict();
    m_variable->parentWidget()->setVisible(hasChoice);
    m_digits->parentWidget()->setVisible(hasDigits);
    const QSignalBlocker blocker(m_digits);
    m_digits->setValue(m_model.settings().digits);
    setHidden(!hasChoice && !hasDigits && m_fields.empty());
}

void OptionsBar::showVariables() {
    m_variable->clear();
    if (m_model.operation().options == Options::OptionalVariable) {
        m_variable->addItem(tr("All"));
    }
    const std::optional<Variable> chosen = m_model.variable();
    for (const Variable& variable : m_model.variables()) {
        m_variable->addItem(displayed(variable), toQString(variable.name()));
        if (variable == chosen) {
            m_variable->setCurrentIndex(m_variable->count() - 1);
        }
    }
}

void OptionsBar::showFields() {
    const std::vector<InputId> ids = m_model.optionInputs();
    if (std::ranges::equal(ids, m_fields, {}, {}, &InputField::id)) {
        return;
    }
    for (InputField* field : std::exchange(m_fields, {})) {
        field->disconnect(this);
        field->disconnect(&m_model);
        m_model.disconnect(field);
        field->parentWidget()->hide();
        field->parentWidget()->deleteLater();
    }
    QWidget* previous = m_digits;
    for (const InputId& id : ids) {
        InputField* field = m_fields.emplace_back(new InputField(m_model, id));
        QWidget* pair = labelled(labelFor(*field), field);
        m_row->addWidget(pair);
        pair->show();
        setTabOrder(std::exchange(previous, field), field);
        connect(field, &InputField::verdictChanged, this, &OptionsBar::showVerdict);
    }
}

void OptionsBar::showVerdict() {
    const auto faulty = std::ranges::find_if(
        m_fields, [this](const InputField* field) { return m_model.fault(field->id()).has_value(); });
    m_fault->showFaultOf(faulty == m_fields.end() ? nullptr : *faulty);
    const bool leavesSomeOut =
        m_model.operation().options == Options::Values && m_model.variables().size() > m_fields.size();
    controls::setTextOrHide(*m_hint, leavesSomeOut ? tr("The other variables stay as they are. Use the result as P "
                                                        "to give them values too.")
                                                   : QString());
}

} // namespace polycalc
