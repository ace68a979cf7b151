#pragma once

#include "core/model/plot_model.h"
#include "ui/tabs/tab_page.h"

class QBoxLayout;
class QLabel;
class QPushButton;

namespace polycalc {

class PlotCanvas;
class PlotTables;

/// The plot with its sliders and tables, which stand beside it where there is room, and else under it.
class PlotPanel : public TabPage {
    Q_OBJECT

public:
    explicit PlotPanel(PolynomialModel& model);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    void setUpTools();
    void showScene();
    void save();

    PlotModel m_plot;
    PlotCanvas* m_canvas;
    QWidget* m_sliders;
    PlotTables* m_tables;
    QLabel* m_remark;
    QPushButton* m_complex;
    QPushButton* m_residuals;
    QPushButton* m_showTables;
    QBoxLayout* m_parts;
    std::vector<QWidget*> m_needScene;
};

} // namespace polycalc
