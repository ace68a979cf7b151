#pragma once

#include "core/model/polynomial_model.h"

#include <QWidget>

class QLabel;

namespace polycalc {

class InputField;
class MathButton;

/// Says what is wrong in a field, with a button for each fix.
class FaultView : public QWidget {
    Q_OBJECT

public:
    explicit FaultView(PolynomialModel& model);

    /// Hides itself if there is no field, or the field has no fault.
    void showFaultOf(const InputField* field);
    QList<QWidget*> fixButtons() const;

private:
    struct Fix {
        QString text;
        std::optional<Expression> reading;
    };

    void showFixes(std::vector<Fix> fixes);
    void apply(std::size_t index);

    PolynomialModel& m_model;
    std::optional<InputId> m_id;
    QLabel* m_message;
    std::vector<MathButton*> m_buttons;
    std::vector<Fix> m_fixes;
    bool m_choosesColumns = false; ///< each fix is then named by its first line
    BackgroundJob m_reading;
};

} // namespace polycalc
