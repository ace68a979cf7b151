#pragma once

#include "core/base/variable.h"

#include <QWidget>

namespace polycalc {

class PlotModel;

/// A slider and a number box for each letter of the plot that is no axis.
class SliderColumn : public QWidget {
    Q_OBJECT

public:
    explicit SliderColumn(PlotModel& plot);

private:
    void refresh();
    QWidget* rowFor(const Variable& variable);

    PlotModel& m_plot;
    std::vector<Variable> m_variables;
};

} // namespace polycalc
