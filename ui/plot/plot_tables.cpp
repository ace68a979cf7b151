#include "ui/plot/plot_tables.h"

#include "core/model/plot_model.h"
#include "core/model/translation.h"
#include "core/plot/ticks.h"
#include "core/presentation/values.h"
#include "ui/controls.h"
#include "ui/math/math_view.h"
#include "ui/plot/number_box.h"
#include "ui/plot/plot_painter.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QTableWidget>

namespace polycalc {
namespace {

constexpr int valueRows = 21;

QString cellText(const std::optional<Rational>& value) {
    constexpr int digits = 10;
    if (!value) {
        return PlotTables::tr("no value");
    }
    return (roundToDigits(*value, digits).isExact ? QString() : QStringLiteral("≈ ")) +
           toQString(displayText(plot::roundedForm(*value, digits)));
}

} // namespace

PlotTables::PlotTables(PlotModel& plot)
    : m_plot(plot), m_points(new QListWidget), m_start(new NumberBox(tr("Start"))), m_step(new NumberBox(tr("Step"))),
      m_values(new QTableWidget(valueRows, 1)) {
    m_points->setAccessibleName(tr("Points that matter"));
    m_points->setWordWrap(true);
    m_points->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_values->setAccessibleName(tr("Table of values"));
    m_values->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_values->setTabKeyNavigation(false);
    m_values->setShowGrid(false);
    m_values->verticalHeader()->hide();
    m_values->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    m_values->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    m_values->horizontalHeader()->setStretchLastSection(true);
    m_start->setValue(-5);
    m_step->setValue(1);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(m_points, 0, 0, 2, 1);
    grid->addWidget(controls::label(controls::Role::Quiet, tr("Start")), 0, 1);
    grid->addWidget(m_start, 0, 2);
    grid->addWidget(controls::label(controls::Role::Quiet, tr("Step")), 0, 3);
    grid->addWidget(m_step, 0, 4);
    grid->addWidget(m_values, 1, 1, 1, 4);
    grid->setColumnStretch(0, 3);
    for (NumberBox* box : {m_start, m_step}) {
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->setMinimumWidth(3 * fontMetrics().height());
    }
    grid->setColumnStretch(2, 1);
    grid->setColumnStretch(4, 1);
    for (QAbstractItemView* view : std::initializer_list<QAbstractItemView*>{m_points, m_values}) {
        controls::setRole(*view, controls::Role::Plain);
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    connect(m_points, &QListWidget::currentRowChanged, this, [this](int row) {
        Q_EMIT featureChosen(row < 0 ? std::nullopt : std::optional(static_cast<std::size_t>(row)));
    });
    connect(m_start, &QDoubleSpinBox::valueChanged, this, &PlotTables::tabulate);
    connect(m_step, &QDoubleSpinBox::valueChanged, this, &PlotTables::tabulate);
    connect(&plot, &PlotModel::sceneChanged, this, [this] {
        if (isVisible()) {
            showEvent(nullptr);
        }
    });
}

void PlotTables::showEvent(QShowEvent* /*event*/) {
    listPoints();
    tabulate();
}

void PlotTables::listPoints() {
    m_points->clear();
    for (const plot::Feature& feature : m_plot.scene().features) {
        const Expression coordinates = feature.coordinates();
        auto* item =
            new QListWidgetItem(describe(feature) + u'\n' + toQString(write(coordinates, Format::Unicode)), m_points);
        item->setData(Qt::AccessibleTextRole, QString(describe(feature) + u' ' + spokenFormOf(coordinates)));
    }
}

void PlotTables::tabulate() {
    const plot::Scene& scene = m_plot.scene();
    QStringList titles = {toQString(displayText(scene.horizontal))};
    std::vector<const plot::Curve*> columns;
    for (const plot::Curve& curve : scene.curves) {
        if (std::holds_alternative<plot::Graph>(curve.shape)) {
            columns.push_back(&curve);
            titles.append(nameOf(curve.role));
        }
    }
    m_values->setColumnCount(static_cast<int>(titles.size()));
    m_values->setRowCount(columns.empty() ? 0 : valueRows);
    m_values->setHorizontalHeaderLabels(titles);
    for (int row = 0; row < m_values->rowCount(); ++row) {
        const Rational x = m_start->exactValue() + row * m_step->exactValue();
        int column = 0;
        m_values->setItem(row, column, new QTableWidgetItem(cellText(x)));
        for (const plot::Curve* curve : columns) {
            const bool isHole = std::ranges::any_of(scene.features, [&](const plot::Feature& feature) {
                return feature.role == curve->role && feature.is(plot::Feature::Trait::Hole) && feature.x.value == x;
            });
            m_values->setItem(row, ++column,
                              new QTableWidgetItem(
                                  cellText(isHole ? std::nullopt : std::get<plot::Graph>(curve->shape).exactlyAt(x))));
        }
    }
    m_values->resizeColumnsToContents();
}

} // namespace polycalc
