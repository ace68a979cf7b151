#pragma once

#include "core/syntax/expression.h"

#include <QWidget>
#include <optional>

class QLabel;

namespace polycalc {

class MathView;
class PolynomialModel;

/// The operation and its inputs, typeset, as a question on the board. It follows the model.
class ProblemView : public QWidget {
    Q_OBJECT

public:
    explicit ProblemView(PolynomialModel& model);

    const std::optional<Expression>& problem() const;

private:
    void refresh();

    PolynomialModel& m_model;
    QLabel* m_task;
    MathView* m_formula;
};

} // namespace polycalc
