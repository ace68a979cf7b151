#pragma once

#include "core/plot/scene.h"
#include "ui/math/paragraph.h"
#include "ui/theme.h"

#include <QPolygonF>
#include <set>

namespace polycalc {

/// Everything that one picture of a plot is painted from.
struct PlotPicture {
    const plot::Scene& scene;
    const plot::Frame& frame;
    plot::View view;
    Theme theme;
    std::set<plot::Role> hidden{};
    bool hasLegend = true;

    /// With its top left corner at the painter's origin, on any device.
    void paint(QPainter& painter) const;

    QPointF pixelOf(plot::Point point) const;
    QPolygonF pixelsOf(const plot::Polyline& line) const;
    bool shows(const plot::Feature& feature) const;

    /// One entry for each curve, or none if they would cover a small picture.
    struct LegendEntry {
        QRectF area;
        math::Paragraph text;
    };
    std::vector<LegendEntry> legend() const;
};

QColor colourOf(plot::Role role, const Theme& theme);
QString nameOf(plot::Role role);
/// Such as "P: root, local minimum".
QString describe(const plot::Feature& feature);

} // namespace polycalc
