#pragma once

#include "core/model/plot_model.h"
#include "ui/plot/plot_painter.h"

#include <QWidget>

namespace polycalc {

/// The plot in the window, which is dragged, zoomed and pointed at.
class PlotCanvas : public QWidget {
    Q_OBJECT

public:
    explicit PlotCanvas(PlotModel& plot);

    const std::set<plot::Role>& hidden() const { return m_hidden; }
    /// Shows the coordinates of a feature of the scene, as pointing at it does.
    void highlight(std::optional<std::size_t> feature);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Callout {
        plot::Role role;
        plot::Point point;
        QString title;
        Expression coordinates;
    };

    PlotPicture picture() const;
    std::optional<std::size_t> legendEntryAt(QPointF position) const;
    std::optional<Callout> calloutAt(QPointF position) const;
    void setCallout(std::optional<Callout> callout);
    void paintCallout(QPainter& painter, const Callout& callout) const;
    void toggle(std::size_t curve);
    void zoom(double factor, QPointF centre, Qt::KeyboardModifiers modifiers = {});

    PlotModel& m_plot;
    std::set<plot::Role> m_hidden;
    std::optional<QPointF> m_dragPosition;
    std::optional<Callout> m_callout;
};

} // namespace polycalc
