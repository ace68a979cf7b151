#pragma once

#include "core/model/polynomial_model.h"
#include "ui/input/expression_field.h"

namespace polycalc {

/// The field of one of the model's inputs.
class InputField : public ExpressionField {
    Q_OBJECT

public:
    InputField(PolynomialModel& model, InputId id);

    const InputId& id() const { return m_id; }
    /// Unfinished input is no fault while it is being typed.
    bool defersError() const;

Q_SIGNALS:
    /// Its reading, its fault, or whether that is deferred.
    void validationChanged();

private:
    void showValidation();

    PolynomialModel& m_model;
    InputId m_id;
};

} // namespace polycalc
