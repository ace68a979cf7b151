#include "ui/tabs/plot_panel.h"

#include "core/model/translation.h"
#include "ui/controls.h"
#include "ui/file_dialogs.h"
#include "ui/layouts.h"
#include "ui/plot/plot_canvas.h"
#include "ui/plot/plot_export.h"
#include "ui/plot/plot_tables.h"
#include "ui/plot/slider_column.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>

namespace polycalc {

using controls::Role;

PlotPanel::PlotPanel(PolynomialModel& model)
    : m_plot(model), m_canvas(new PlotCanvas(m_plot)),
      m_sliders(controls::scrollArea(new SliderColumn(m_plot), tr("Sliders"))), m_tables(new PlotTables(m_plot)),
      m_remark(controls::paragraph(Role::Quiet)), m_complex(controls::checkableButton(Role::Link, tr("Complex plane"))),
      m_residuals(controls::checkableButton(Role::Link, tr("Residuals"))),
      m_showTables(controls::checkableButton(Role::Link, tr("Points"), tr("Points and values"))),
      m_parts(layouts::row({m_canvas, layouts::column({m_sliders, {m_tables, 1}})}, {.spacing = 8})) {
    setLayout(layouts::column({{m_remark, 0, Qt::AlignTop}, {m_parts, 1}}, {.margins = {0, 6, 4, 2}}));
    m_sliders->setMinimumSize(13 * fontMetrics().height(), 2 * fontMetrics().height());
    setFocusProxy(m_canvas);
    setUpTools();

    connect(this, &TabPage::activeChanged, &m_plot, &PlotModel::setActive);
    connect(&m_plot, &PlotModel::sceneChanged, this, &PlotPanel::showScene);
    connect(m_tables, &PlotTables::featureChosen, m_canvas, &PlotCanvas::highlight);
    showScene();
}

void PlotPanel::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void PlotPanel::arrange() {
    const bool isNarrow = width() < 50 * fontMetrics().height();
    const bool hasTables = !m_tables->isHidden();
    m_parts->setDirection(isNarrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    m_parts->setStretch(0, 1);
    m_parts->setStretch(1, hasTables ? 1 : 0);
    m_sliders->setMaximumHeight(isNarrow ? std::max(m_sliders->minimumHeight(), height() / (hasTables ? 6 : 3))
                                         : QWIDGETSIZE_MAX);
}

void PlotPanel::setUpTools() {
    connect(m_complex, &QPushButton::toggled, &m_plot, &PlotModel::setComplexPlane);
    connect(m_residuals, &QPushButton::toggled, &m_plot, &PlotModel::setResiduals);
    connect(m_showTables, &QPushButton::toggled, this, &PlotPanel::showScene);
    QPushButton* reset = controls::button(Role::Link, tr("First view"));
    connect(reset, &QPushButton::clicked, &m_plot, &PlotModel::resetView);

    QPushButton* exporter = controls::menuButton(Role::Link, tr("Export ▾"), tr("Export the plot"));
    exporter->menu()->addAction(tr("&Copy the Plot as an Image"), this, [this] {
        QGuiApplication::clipboard()->setImage(ExportedPlot{m_plot.scene(), m_plot.view(), m_canvas->hidden()}.image());
    });
    exporter->menu()->addAction(tr("&Save the Plot…"), this, &PlotPanel::save);
    m_needScene = {m_showTables, reset, exporter};
    addTools({m_complex, m_residuals, m_showTables, reset, exporter});
}

void PlotPanel::showScene() {
    const plot::Scene& scene = m_plot.scene();
    QStringList remarks;
    std::ranges::transform(scene.warnings, std::back_inserter(remarks), translated);
    if (scene.isEmpty() && remarks.isEmpty()) {
        remarks.append(tr("The graphs of P, Q and the result will appear here."));
    }
    remarks.removeDuplicates();
    controls::setRole(*m_remark, Role::Quiet);
    controls::setTextOrHide(*m_remark, remarks.join(u' '));
    // With sliders, an empty plot keeps its place, since the next notch may fill it.
    m_canvas->setVisible(!scene.isEmpty() || !scene.sliders.empty());
    controls::setDimmed(*m_canvas, m_plot.isStale());
    m_sliders->setVisible(!scene.sliders.empty());
    m_sliders->updateGeometry();
    m_tables->setVisible(m_showTables->isChecked() && !scene.isEmpty());
    arrange();
    m_complex->setVisible(m_plot.offersComplexPlane());
    m_residuals->setVisible(m_plot.offersResiduals());
    for (QWidget* tool : m_needScene) {
        tool->setEnabled(!scene.isEmpty());
    }
}

void PlotPanel::save() {
    const std::optional<QString> path = askForNewFile(*this, tr("Save the Plot"), tr("plot"),
                                                      {{tr("PNG image"), QStringLiteral("png")},
                                                       {tr("SVG drawing"), QStringLiteral("svg")},
                                                       {tr("PDF document"), QStringLiteral("pdf")}});
    if (const auto fault =
            path ? ExportedPlot{m_plot.scene(), m_plot.view(), m_canvas->hidden()}.save(*path) : std::nullopt) {
        controls::showFault(*m_remark, *fault);
    }
}

} // namespace polycalc
