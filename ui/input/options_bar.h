#pragma once

#include "ui/input/fault_view.h"

class QComboBox;
class QSpinBox;

namespace polycalc {

/// What the chosen operation takes besides P and Q: a variable, values, bounds or digits. Hidden if it takes nothing.
class OptionsBar : public QWidget {
    Q_OBJECT

public:
    explicit OptionsBar(PolynomialModel& model, QWidget* parent = nullptr);

private:
    void refresh();
    void showVariables();
    void showFields();
    void showVerdict();

    PolynomialModel& m_model;
    QLayout* m_row;
    QComboBox* m_variable;
    QSpinBox* m_digits;
    QLabel* m_hint;
    FaultView* m_fault;
    std::vector<InputField*> m_fields;
};

} // namespace polycalc
