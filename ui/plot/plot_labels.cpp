#include "ui/plot/plot_labels.h"

#include <QGuiApplication>
#include <algorithm>
#include <cmath>

namespace polycalc {
namespace {

/// The vertical axis, and the curves that are shown with their poles.
std::vector<QPolygonF> linesToAvoid(const PlotPicture& picture) {
    const auto uprightAt = [&picture](double x) {
        return picture.pixelsOf({{x, picture.view.y.low}, {x, picture.view.y.high}});
    };
    std::vector<QPolygonF> lines = {uprightAt(0)};
    for (std::size_t index = 0; index < std::min(picture.scene.curves.size(), picture.frame.lines.size()); ++index) {
        const plot::Curve& curve = picture.scene.curves[index];
        if (picture.hidden.contains(curve.role)) {
            continue;
        }
        std::ranges::transform(picture.frame.lines[index], std::back_inserter(lines),
                               [&picture](const plot::Polyline& line) { return picture.pixelsOf(line); });
        for (const plot::Line& asymptote : curve.asymptotes) {
            if (!asymptote.slope) {
                lines.push_back(uprightAt(asymptote.through.x));
            }
        }
    }
    return lines;
}

/// The best come first.
std::vector<QRectF> placesRound(QPointF point, QSizeF size, bool isOnAxis) {
    const double centred = -size.width() / 2;
    const double left = -size.width() - 5;
    const double above = -size.height() - 5;
    const double level = -size.height() / 2;
    std::vector<QPointF> offsets = {{centred, 6}, {5, 6}, {left, 6}, {centred, above - 1}, {5, above}, {left, above}};
    if (!isOnAxis) {
        offsets.insert(offsets.begin(), {{14, level}, {left - 9, level}, {centred, above - 9}, {centred, 14}});
    }
    std::vector<QRectF> places;
    std::ranges::transform(offsets, std::back_inserter(places),
                           [&](QPointF offset) { return QRectF((point + offset).toPoint(), size); });
    return places;
}

} // namespace

PlotLabels::PlotLabels(const PlotPicture& picture, const std::vector<PlotPicture::LegendEntry>& legend)
    : m_picture(picture), m_tickFonts(plotFonts(1.05)), m_pointFonts(plotFonts(1.25)) {
    std::ranges::transform(legend, std::back_inserter(m_taken), &PlotPicture::LegendEntry::area);
    chooseTicks();
    labelAxes();
    labelPoints();
    labelTicks();
}

void PlotLabels::chooseTicks() {
    const plot::View& view = m_picture.view;
    const bool hasEqualScales = m_picture.scene.hasEqualScales;
    const double em = m_tickFonts.em();
    double spacing = 4.5 * em;
    m_xTicks = plot::ticksIn(view.x, view.width / spacing);
    for (const plot::Tick& tick : {m_xTicks.front(), m_xTicks.back()}) {
        spacing = std::max(spacing, inOneRow(tick.label, m_tickFonts).size().width() + 2 * em);
    }
    spacing = hasEqualScales && spacing <= 4.5 * em ? 3.2 * em : spacing;
    m_xTicks = plot::ticksIn(view.x, view.width / spacing);
    m_yTicks = plot::ticksIn(view.y, view.height / (hasEqualScales ? spacing : 2.9 * em));
}

void PlotLabels::labelAxes() {
    const QPointF origin = m_picture.pixelOf({});
    const math::Fonts fonts = plotFonts(1.4);
    const math::Paragraph horizontal = inOneRow(m_picture.scene.horizontal, fonts, 8);
    const QSizeF size = horizontal.size();
    putAlongAxis(horizontal, {m_picture.view.width - size.width() - 5, origin.y() - size.height() - 1}, Qt::Vertical,
                 m_ofAxes);
    if (const auto& vertical = m_picture.scene.vertical) {
        putAlongAxis(inOneRow(*vertical, fonts, 8), {origin.x() + 7, 0}, Qt::Horizontal, m_ofAxes);
    }
}

void PlotLabels::labelPoints() {
    using Trait = plot::Feature::Trait;
    std::vector<const plot::Feature*> labelled;
    QPolygonF points;
    for (const plot::Feature& feature : m_picture.scene.features) {
        if (!m_picture.shows(feature)) {
            continue;
        }
        m_taken.emplace_back(m_picture.pixelOf(feature.point()) - QPointF(4, 4), QSizeF(8, 8));
        // The complex plane, which has no curves, has its roots off the axis.
        if (feature.is(Trait::Solution) || feature.is(Trait::ExcludedEnd) ||
            (feature.is(Trait::Root) && !m_picture.scene.curves.empty())) {
            labelled.push_back(&feature);
            points.append(m_picture.pixelOf(feature.point()));
        }
    }
    const std::vector<QPolygonF> lines = linesToAvoid(m_picture);
    std::vector<QRectF> feet;
    for (const plot::Feature* feature : labelled) {
        // Curves that share a point share its label.
        const QRectF foot(m_picture.pixelOf(feature->point()) - QPointF(7, 0), QSizeF(14, 8));
        if (std::ranges::none_of(feet, [&foot](const QRectF& other) { return other.contains(foot.center()); })) {
            const std::size_t count = m_ofPoints.size();
            labelPoint(*feature, points, lines);
            feet.insert(feet.end(), m_ofPoints.size() - count, foot);
        }
    }
    // A tick there would say the same again.
    m_taken.insert(m_taken.end(), feet.begin(), feet.end());
}

void PlotLabels::labelPoint(const plot::Feature& feature, const QPolygonF& points,
                            const std::vector<QPolygonF>& lines) {
    const bool isOnAxis = !m_picture.scene.vertical || !feature.is(plot::Feature::Trait::Solution);
    const math::Paragraph text = inOneRow(feature.label(m_picture.view, !isOnAxis), m_pointFonts);
    const QPointF own = m_picture.pixelOf(feature.point());
    std::vector<QRectF> places = placesRound(own, text.size(), isOnAxis);
    // A label is taken for that of the nearest point.
    std::erase_if(places, [&](const QRectF& place) {
        const auto distanceOf = [&place](QPointF point) { return (point - place.center()).manhattanLength(); };
        return !isFree(place) || distanceOf(std::ranges::min(points, {}, distanceOf)) < distanceOf(own) - 1;
    });
    if (places.empty()) {
        return;
    }
    const auto clear = std::ranges::find_if(places, [&lines](const QRectF& place) {
        return std::ranges::none_of(
            lines, [&place](const QPolygonF& line) { return passesThrough(line, place.adjusted(-2, 1, 2, -1)); });
    });
    const bool coversCurve = clear == places.end();
    m_ofPoints.push_back({coversCurve ? places.front() : *clear, text, coversCurve});
    m_taken.push_back(m_ofPoints.back().area.adjusted(-7, 0, 7, 0));
}

void PlotLabels::labelTicks() {
    const QPointF origin = m_picture.pixelOf({});
    for (const plot::Tick& tick : m_xTicks) {
        const math::Paragraph text = inOneRow(tick.label, m_tickFonts);
        const double shift = tick.value == 0 ? text.size().width() + 5 : text.size().width() / 2;
        putAlongAxis(text, {m_picture.pixelOf({tick.value, 0}).x() - shift, origin.y() + 5}, Qt::Vertical, m_ofTicks);
    }
    for (const plot::Tick& tick : m_yTicks) {
        if (const math::Paragraph text = inOneRow(tick.label, m_tickFonts);
            tick.value != 0 || !m_picture.view.x.holds(0)) {
            const double y = m_picture.pixelOf({0, tick.value}).y();
            putAlongAxis(text, {origin.x() - text.size().width() - 6, y - 0.55 * text.size().height()}, Qt::Horizontal,
                         m_ofTicks);
        }
    }
}

void PlotLabels::putAlongAxis(const math::Paragraph& text, QPointF wanted, Qt::Orientation sliding,
                              std::vector<Label>& labels) {
    const plot::View& view = m_picture.view;
    QRectF place(wanted, text.size());
    if (sliding == Qt::Vertical) {
        place.moveTop(std::clamp(wanted.y(), 0.0, std::max(0.0, view.height - place.height())));
    } else {
        place.moveLeft(std::clamp(wanted.x(), 3.0, std::max(3.0, view.width - place.width() - 3)));
    }
    place.moveTop(std::floor(place.top()));
    if (isFree(place)) {
        labels.push_back({place, text});
        m_taken.push_back(place);
    }
}

bool PlotLabels::isFree(const QRectF& area) const {
    return QRectF(0, 0, m_picture.view.width, m_picture.view.height).contains(area) &&
           std::ranges::none_of(m_taken, [&area](const QRectF& other) { return other.intersects(area); });
}

bool passesThrough(const QPolygonF& line, const QRectF& area) {
    const auto crosses = [&area](QPointF from, QPointF to) {
        const QPointF half = (to - from) / 2;
        const QPointF off = from + half - area.center();
        const QSizeF reach = area.size() / 2;
        // They are apart only if one of the axes, or the line itself, separates them.
        return std::abs(off.x()) <= reach.width() + std::abs(half.x()) &&
               std::abs(off.y()) <= reach.height() + std::abs(half.y()) &&
               std::abs(half.x() * off.y() - half.y() * off.x()) <=
                   reach.width() * std::abs(half.y()) + reach.height() * std::abs(half.x());
    };
    return std::ranges::adjacent_find(line, crosses) != line.end();
}

math::Fonts plotFonts(double scale) {
    return math::Fonts(mathSizeFor(QGuiApplication::font(), scale));
}

} // namespace polycalc
