#pragma once

#include "core/model/plot_model.h"

#include <QWidget>

namespace polycalc {

/// A slider and a number box for each letter of the plot that is no axis.
class SliderColumn : public QWidget {
    Q_OBJECT

public:
    explicit SliderColumn(PlotModel& plot, QWidget* parent = nullptr);

private:
    void follow();
    QWidget* rowFor(const Variable& variable);

    PlotModel& m_plot;
    std::vector<Variable> m_variables;
};

} // namespace polycalc
