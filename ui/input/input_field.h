#pragma once

#include "core/model/polynomial_model.h"
#include "ui/input/expression_field.h"

namespace polycalc {

/// The field of one of the model's inputs.
class InputField : public ExpressionField {
    Q_OBJECT

public:
    InputField(PolynomialModel& model, InputId id, QWidget* parent = nullptr);

    const InputId& id() const { return m_id; }
    /// Unfinished input is no fault while it is being typed.
    bool defersError() const;

Q_SIGNALS:
    /// Its reading, its fault, or the patience with it.
    void verdictChanged();

private:
    void showVerdict();

    PolynomialModel& m_model;
    InputId m_id;
};

} // namespace polycalc
