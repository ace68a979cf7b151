#pragma once

#include "core/operations/parameters.h"

#include <QWidget>

class QLabel;

namespace polycalc {

class FaultView;
class InputField;
class PolynomialModel;

/// A control for each parameter of the chosen operation. Hidden if it has none.
class OptionsBar : public QWidget {
    Q_OBJECT

public:
    explicit OptionsBar(PolynomialModel& model, QWidget* parent = nullptr, Parameters all = parameters::all);

private:
    void refresh();
    QWidget* controlFor(const Parameter& parameter);
    void showValue(const Parameter& parameter, QWidget& control);
    void showFields();
    void showValidation();

    PolynomialModel& m_model;
    QLayout* m_row;
    std::vector<std::pair<const Parameter*, QWidget*>> m_controls;
    QLabel* m_hint;
    FaultView* m_fault;
    std::vector<InputField*> m_fields;
};

} // namespace polycalc
