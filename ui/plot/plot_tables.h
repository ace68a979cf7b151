#pragma once

#include <QWidget>
#include <optional>

class QListWidget;
class QTableWidget;

namespace polycalc {

class NumberBox;
class PlotModel;

/// The plot as text: the points that matter, and a table of values.
class PlotTables : public QWidget {
    Q_OBJECT

public:
    explicit PlotTables(PlotModel& plot);

Q_SIGNALS:
    void featureChosen(std::optional<std::size_t> index);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listPoints();
    void tabulate();

    PlotModel& m_plot;
    QListWidget* m_points;
    NumberBox* m_start;
    NumberBox* m_step;
    QTableWidget* m_values;
};

} // namespace polycalc
