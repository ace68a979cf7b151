#pragma once

#include "core/plot/ticks.h"
#include "ui/plot/plot_painter.h"

namespace polycalc {

/// The ticks of a picture, and where its labels stand. None overlaps another or the legend: the names of the axes
/// choose first, then solutions and roots, then ticks, and one that finds no room is left out.
class PlotLabels {
public:
    struct Label {
        QRectF area;
        math::Paragraph text;
        bool coversCurve = false;
    };

    PlotLabels(const PlotPicture& picture, const std::vector<PlotPicture::LegendEntry>& legend);

    const std::vector<plot::Tick>& xTicks() const { return m_xTicks; }
    const std::vector<plot::Tick>& yTicks() const { return m_yTicks; }
    const std::vector<Label>& ofAxes() const { return m_ofAxes; }
    const std::vector<Label>& ofPoints() const { return m_ofPoints; }
    const std::vector<Label>& ofTicks() const { return m_ofTicks; }

private:
    void chooseTicks();
    void labelAxes();
    void labelPoints();
    void labelPoint(const plot::Feature& feature, const QPolygonF& points, const std::vector<QPolygonF>& lines);
    void labelTicks();
    /// The label follows its axis, and stays at the edge when that leaves the view.
    void putAlongAxis(const math::Paragraph& text, QPointF wanted, Qt::Orientation sliding, std::vector<Label>& labels);
    bool isFree(const QRectF& area) const;

    const PlotPicture& m_picture;
    math::Fonts m_tickFonts;
    math::Fonts m_pointFonts;
    std::vector<plot::Tick> m_xTicks;
    std::vector<plot::Tick> m_yTicks;
    std::vector<Label> m_ofAxes;
    std::vector<Label> m_ofPoints;
    std::vector<Label> m_ofTicks;
    std::vector<QRectF> m_taken;
};

bool passesThrough(const QPolygonF& line, const QRectF& area);
math::Fonts plotFonts(double scale);

} // namespace polycalc
