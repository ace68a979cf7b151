#include "ui/input/options_bar.h"

#include "core/model/translation.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/input/fault_view.h"
#include "ui/input/input_field.h"
#include "ui/layouts.h"
#include "ui/math/fonts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>

namespace polycalc {
namespace {

using controls::Role;

QWidget* labelled(QLabel* label, QWidget* control) {
    return layouts::widgetWith(layouts::row({label, control}, {.margins = {0, 0, 8, 0}}));
}

QString displayed(const Variable& variable) {
    return toQString(write(Expression(Kind::Variable, variable.name()), Format::Unicode));
}

QString spokenLabelOf(const Parameter& parameter) {
    return translated(parameter.spokenLabel.key.empty() ? parameter.label : parameter.spokenLabel);
}

QLabel* labelFor(InputField& field, const Parameter& parameter) {
    if (parameter.type == Parameter::Type::Formula) {
        field.setAccessibleName(spokenLabelOf(parameter));
        field.setPlaceholderText(parameter.isRequired ? QString() : OptionsBar::tr("optional"));
        return controls::label(Role::Quiet, translated(parameter.label));
    }
    const QString name = displayed(readVariable(field.id().variable()));
    field.setAccessibleName(OptionsBar::tr("Value of %1").arg(name));
    field.setPlaceholderText(OptionsBar::tr("a value"));
    QLabel* label = controls::label(Role::Normal, name + QStringLiteral(" ="));
    label->setFont(math::Fonts(mathSizeFor(label->font(), 1.35)).font({.isItalic = true}));
    return label;
}

void fillChoices(QComboBox& list, const Parameter& parameter, const PolynomialModel& model) {
    const bool isVariable = parameter.type == Parameter::Type::Variable && !parameter.takesSeveral;
    list.clear();
    for (const std::string& choice : parameter.takesSeveral ? model.unknownChoices() : std::vector<std::string>()) {
        const QString none = model.input(InputId::p()).namesFunction && model.variables().size() == 2
                                 ? OptionsBar::tr("Zeros")
                                 : OptionsBar::tr("All");
        choice.empty() ? list.addItem(none) : list.addItem(toQString(choice), toQString(choice));
    }
    if (isVariable && !parameter.isRequired) {
        list.addItem(OptionsBar::tr("All"), QStringLiteral(""));
    }
    for (const Variable& variable : isVariable ? model.variables() : std::vector<Variable>()) {
        list.addItem(displayed(variable), toQString(variable.name()));
    }
    for (const Parameter::Choice& choice : parameter.choices) {
        list.addItem(translated(choice.title), toQString(choice.value));
    }
}

} // namespace

OptionsBar::OptionsBar(PolynomialModel& model, QWidget* parent, Parameters all)
    : QWidget(parent), m_model(model), m_row(new FlowLayout(6)), m_hint(controls::inlineParagraph(Role::Caption)),
      m_fault(new FaultView(model)) {
    setLayout(layouts::column({m_row, m_hint, m_fault}, {.spacing = 2}));
    for (const Parameter* parameter : all) {
        if (!parameter->isTyped() && !parameter->label.key.empty()) {
            QWidget* control = m_controls.emplace_back(parameter, controlFor(*parameter)).second;
            control->setAccessibleName(spokenLabelOf(*parameter));
            m_row->addWidget(labelled(controls::label(Role::Caption, translated(parameter->label)), control));
        }
    }
    connect(&model, &PolynomialModel::optionsChanged, this, &OptionsBar::refresh);
    refresh();
}

QWidget* OptionsBar::controlFor(const Parameter& parameter) {
    if (parameter.type == Parameter::Type::Integer) {
        auto* box = new QSpinBox;
        box->setRange(parameter.least, parameter.most);
        box->setKeyboardTracking(false);
        if (&parameter == &parameters::degree) {
            box->setMinimum(parameter.least - 1);
            box->setSpecialValueText(tr("Through all points"));
            box->setToolTip(tr("Go below 0 for the polynomial through all points"));
        }
        connect(box, &QSpinBox::valueChanged, this, [this, &parameter](int value) {
            m_model.setOption(parameter, value < parameter.least ? std::nullopt : std::optional(std::to_string(value)));
        });
        return box;
    }
    if (parameter.type == Parameter::Type::Flag) {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this, [this, &parameter](bool isOn) {
            m_model.setOption(parameter, isOn ? std::optional<std::string>("true") : std::nullopt);
        });
        return box;
    }
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(box, &QComboBox::activated, this, [this, &parameter, box] {
        const QVariant value = box->currentData();
        m_model.setOption(parameter, !value.isValid() ? std::nullopt : std::optional(value.toString().toStdString()));
    });
    return box;
}

void OptionsBar::showValue(const Parameter& parameter, QWidget& control) {
    const QSignalBlocker blocker(control);
    const QString value = toQString(m_model.option(parameter).value_or(""));
    if (auto* number = qobject_cast<QSpinBox*>(&control)) {
        const bool isUnset = &parameter == &parameters::degree && !isFit(m_model.operation());
        number->setValue(isUnset ? number->minimum() : value.toInt());
    } else if (auto* flag = qobject_cast<QCheckBox*>(&control)) {
        flag->setChecked(value == u"true");
    } else if (auto* list = qobject_cast<QComboBox*>(&control)) {
        fillChoices(*list, parameter, m_model);
        list->setCurrentIndex(std::max(list->findData(value), 0));
    }
}

void OptionsBar::refresh() {
    showFields();
    showValidation();
    bool showsAny = !m_fields.empty();
    for (const auto& [listed, control] : m_controls) {
        const Parameter* own = m_model.operation().parameter(listed->name);
        const bool hasChoice =
            own != nullptr && own->takesSeveral ? m_model.unknownChoices().size() > 1 : m_model.variables().size() > 1;
        const bool isOffered = (listed == &parameters::digits && m_model.showsDecimals()) ||
                               (listed == &parameters::degree && m_model.operation().operands == Operands::Points);
        const bool isShown = own ? own->type != Parameter::Type::Variable || hasChoice : isOffered;
        showValue(own ? *own : *listed, *control);
        control->parentWidget()->setVisible(isShown);
        showsAny = showsAny || isShown;
    }
    setHidden(!showsAny);
}

void OptionsBar::showFields() {
    std::vector<InputId> ids;
    for (const Parameter* parameter : m_model.operation().parameters) {
        std::ranges::move(m_model.inputsOf(*parameter), std::back_inserter(ids));
    }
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
    QWidget* previous = m_controls.back().second;
    for (const InputId& id : ids) {
        InputField* field = m_fields.emplace_back(new InputField(m_model, id));
        QWidget* pair = labelled(labelFor(*field, *m_model.operation().parameter(id.parameter())), field);
        m_row->addWidget(pair);
        pair->show();
        setTabOrder(std::exchange(previous, field), field);
        connect(field, &InputField::validationChanged, this, &OptionsBar::showValidation);
    }
}

void OptionsBar::showValidation() {
    const auto faulty = std::ranges::find_if(
        m_fields, [this](const InputField* field) { return m_model.fault(field->id()).has_value(); });
    m_fault->showFaultOf(faulty == m_fields.end() ? nullptr : *faulty);
    const bool leavesSomeOut = std::ranges::any_of(m_model.operation().parameters, [this](const Parameter* each) {
        return each->type == Parameter::Type::Bindings && m_model.inputsOf(*each).size() < m_model.variables().size();
    });
    controls::setTextOrHide(*m_hint, leavesSomeOut ? tr("The other variables stay as they are. Use the result as P "
                                                        "to give them values too.")
                                                   : QString());
}

} // namespace polycalc
