#include "ui/plot/slider_column.h"

#include "core/model/plot_model.h"
#include "core/model/translation.h"
#include "core/presentation/values.h"
#include "ui/controls.h"
#include "ui/layouts.h"
#include "ui/math/typeset_label.h"
#include "ui/plot/number_box.h"

#include <QSlider>

namespace polycalc {

SliderColumn::SliderColumn(PlotModel& plot) : m_plot(plot) {
    setLayout(layouts::column({}));
    layout()->setAlignment(Qt::AlignTop);
    connect(&plot, &PlotModel::sceneChanged, this, &SliderColumn::refresh);
}

void SliderColumn::refresh() {
    if (m_plot.scene().sliders == m_variables) {
        return;
    }
    m_variables = m_plot.scene().sliders;
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    for (const Variable& variable : m_variables) {
        layout()->addWidget(rowFor(variable));
    }
    controls::tabThrough(*previousInFocusChain(), *this);
}

QWidget* SliderColumn::rowFor(const Variable& variable) {
    constexpr int notchesPerUnit = 10;
    constexpr int reach = 5;
    const QString name = toQString(displayText(variable));
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setAccessibleName(tr("Slider for %1").arg(name));
    slider->setRange(-reach * notchesPerUnit, reach * notchesPerUnit);
    auto* box = new NumberBox(tr("Number for %1").arg(name));
    box->setSingleStep(1.0 / notchesPerUnit);
    const auto moveSlider = [slider](double value) {
        const QSignalBlocker blocker(slider);
        const int notch = qRound(value * notchesPerUnit);
        slider->setRange(std::min(slider->minimum(), notch), std::max(slider->maximum(), notch));
        slider->setValue(notch);
    };
    box->setValue(m_plot.sliderValue(variable).toDouble());
    moveSlider(box->value());
    connect(slider, &QSlider::valueChanged, box,
            [box](int notch) { box->setValue(static_cast<double>(notch) / notchesPerUnit); });
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, variable, moveSlider, box](double value) {
        moveSlider(value);
        m_plot.setSlider(variable, box->exactValue());
    });
    return layouts::widgetWith(
        layouts::row({{new TypesetLabel(expressionOf(variable)), 0, Qt::AlignVCenter}, {slider, 1}, box}));
}

} // namespace polycalc
