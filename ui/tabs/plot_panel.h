#pragma once

#include "core/model/plot_model.h"
#include "ui/tabs/tab_page.h"

class QLabel;
class QPushButton;

namespace polycalc {

class PlotCanvas;
class PlotTables;

/// The Plot tab.
class PlotPanel : public TabPage {
    Q_OBJECT

public:
    explicit PlotPanel(PolynomialModel& model);

private:
    void setUpTools();
    void showScene();
    void save();

    PlotModel m_plot;
    PlotCanvas* m_canvas;
    QWidget* m_sliders;
    PlotTables* m_tables;
    QLabel* m_remark;
    QPushButton* m_complex;
    QPushButton* m_showTables;
    std::vector<QWidget*> m_needScene;
};

} // namespace polycalc
