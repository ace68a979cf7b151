#include "ui/input/input_field.h"

#include "core/model/translation.h"

namespace polycalc {

InputField::InputField(PolynomialModel& model, InputId id) : m_model(model), m_id(std::move(id)) {
    replaceText(model.input(m_id).text);
    connect(this, &ExpressionField::edited, &model, [this](const QString& text) { m_model.setText(m_id, text); });
    connect(this, &ExpressionField::submitted, &model, &PolynomialModel::commit);
    connect(this, &ExpressionField::focusChanged, this, [this] {
        if (m_model.fault(m_id)) {
            showValidation();
        }
    });
    connect(&model, &PolynomialModel::textReplaced, this, [this](const InputId& replaced, const QString& text) {
        if (replaced == m_id) {
            replaceText(text);
        }
    });
    for (const auto signal : {&PolynomialModel::inputChanged, &PolynomialModel::correctionRequested}) {
        connect(&model, signal, this, [this](const InputId& changed) {
            if (changed == m_id) {
                showValidation();
            }
        });
    }
    for (const auto signal : {&PolynomialModel::focusRequested, &PolynomialModel::correctionRequested}) {
        connect(&model, signal, this, [this](const InputId& wanted) {
            if (wanted == m_id) {
                setFocus();
            }
        });
    }
    showValidation();
}

bool InputField::defersError() const {
    const std::optional<Error> fault = m_model.fault(m_id);
    return fault && fault->unfinished && window()->focusWidget() == this && !m_model.isCommitted();
}

void InputField::showValidation() {
    const std::optional<Error> fault = m_model.fault(m_id);
    underline(fault && !defersError() ? fault->span : std::nullopt);
    setAccessibleDescription(fault ? translated(fault->message) : QString());
    Q_EMIT validationChanged();
}

} // namespace polycalc
