#include "ui/plot/plot_painter.h"

#include "core/model/translation.h"
#include "core/plot/ticks.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPainterPath>
#include <algorithm>
#include <cmath>

namespace polycalc {
namespace {

constexpr double legendSample = 30;
constexpr double legendPadding = 6;
constexpr double oneLine = 10'000;

class PlotText {
    Q_DECLARE_TR_FUNCTIONS(polycalc::PlotText)
};

math::Fonts fontsAt(double scale) {
    return math::Fonts(mathSizeFor(QGuiApplication::font(), scale));
}

/// Curves differ in dashes and width, so that they can be told apart without colour.
QPen penFor(plot::Role role, const Theme& theme) {
    QPen pen(colourOf(role, theme), role == plot::Role::Result ? 3.2 : 2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (role == plot::Role::Q) {
        pen.setDashPattern({4.5, 2});
    } else if (role == plot::Role::Tangent) {
        pen.setWidthF(1.5);
        pen.setDashPattern({7, 2, 1.5, 2});
    }
    return pen;
}

class Drawing {
public:
    Drawing(const PlotPicture& picture, QPainter& painter)
        : m_picture(picture), m_view(picture.view), m_theme(picture.theme), m_painter(painter),
          m_area(0, 0, m_view.width, m_view.height) {}

    void paint() {
        m_painter.setClipRect(m_area);
        m_painter.fillRect(m_area, m_theme.card);
        paintGrid();
        m_painter.setRenderHint(QPainter::Antialiasing);
        paintShading();
        paintLabels();
        for (std::size_t index = 0; index < m_picture.scene.curves.size() && index < m_picture.frame.lines.size();
             ++index) {
            paintCurve(m_picture.scene.curves[index], m_picture.frame.lines[index]);
        }
        std::ranges::for_each(m_picture.scene.features,
                              [this](const plot::Feature& feature) { paintFeature(feature); });
        paintLegend();
    }

private:
    /// A frame from before a deep zoom lies so far out that stroking it would take ages.
    QPointF pixelOf(plot::Point point) const {
        constexpr double farthest = 20'000;
        const plot::Point pixel = m_view.pixelOf(point);
        return {std::clamp(pixel.x, -farthest, farthest), std::clamp(pixel.y, -farthest, farthest)};
    }

    QPolygonF pixelsOf(const plot::Polyline& line) const {
        QPolygonF pixels;
        std::ranges::transform(line, std::back_inserter(pixels), [this](plot::Point point) { return pixelOf(point); });
        return pixels;
    }

    math::Paragraph typeset(const Expression& expression) const {
        return math::Paragraph::of(expression, oneLine, m_fonts);
    }

    void paintGrid() {
        const double em = m_fonts.em();
        double spacing = 4.5 * em;
        m_xTicks = plot::ticksIn(m_view.x, m_view.width / spacing);
        for (const plot::Tick& tick : {m_xTicks.front(), m_xTicks.back()}) {
            spacing = std::max(spacing, typeset(tick.label).size().width() + 2 * em);
        }
        spacing = m_picture.scene.hasEqualScales && spacing <= 4.5 * em ? 3.2 * em : spacing;
        m_xTicks = plot::ticksIn(m_view.x, m_view.width / spacing);
        m_yTicks = plot::ticksIn(m_view.y, m_view.height / (m_picture.scene.hasEqualScales ? spacing : 2.9 * em));
        QColor grid = m_theme.hairline;
        grid.setAlpha(150);
        for (const plot::Tick& tick : m_xTicks) {
            m_painter.fillRect(QRectF(std::floor(pixelOf({tick.value, 0}).x()), 0, 1, m_view.height), grid);
        }
        for (const plot::Tick& tick : m_yTicks) {
            m_painter.fillRect(QRectF(0, std::floor(pixelOf({0, tick.value}).y()), m_view.width, 1), grid);
        }
        const QPointF origin = pixelOf({});
        m_painter.fillRect(QRectF(std::floor(origin.x()), 0, 1, m_view.height), m_theme.quietText);
        m_painter.fillRect(QRectF(0, std::floor(origin.y()), m_view.width, 1), m_theme.quietText);
    }

    /// Labels follow their axis, and stay at the edge when it leaves the view.
    void paintLabels() {
        const QPointF origin = pixelOf({});
        std::vector<QRectF> taken;
        const auto put = [&](const math::Paragraph& text, QPointF wanted, Qt::Orientation sliding) {
            const QSizeF size = text.size();
            QRectF place(wanted, size);
            sliding == Qt::Vertical
                ? place.moveTop(std::clamp(wanted.y(), 0.0, std::max(0.0, m_view.height - size.height())))
                : place.moveLeft(std::clamp(wanted.x(), 3.0, std::max(3.0, m_view.width - size.width() - 3)));
            place.moveTop(std::round(place.top()));
            if (m_area.contains(place) &&
                std::ranges::none_of(taken, [&place](const QRectF& other) { return other.intersects(place); })) {
                text.paint(m_painter, place.topLeft(), m_area);
                taken.push_back(place);
            }
        };
        m_painter.setPen(m_theme.text);
        const math::Paragraph horizontal = math::Paragraph::of(m_picture.scene.horizontal, oneLine, fontsAt(1.4), 8);
        put(horizontal, {m_view.width - horizontal.size().width() - 5, origin.y() - horizontal.size().height() - 1},
            Qt::Vertical);
        if (const auto& vertical = m_picture.scene.vertical) {
            put(math::Paragraph::of(*vertical, oneLine, fontsAt(1.4), 8), {origin.x() + 7, 0}, Qt::Horizontal);
        }
        m_painter.setPen(m_theme.quietText);
        for (const plot::Tick& tick : m_xTicks) {
            const math::Paragraph text = typeset(tick.label);
            const double shift = tick.value == 0 ? text.size().width() + 5 : text.size().width() / 2;
            put(text, {pixelOf({tick.value, 0}).x() - shift, origin.y() + 2}, Qt::Vertical);
        }
        for (const plot::Tick& tick : m_yTicks) {
            if (const math::Paragraph text = typeset(tick.label); tick.value != 0 || !m_view.x.holds(0)) {
                put(text,
                    {origin.x() - text.size().width() - 5, pixelOf({0, tick.value}).y() - 0.55 * text.size().height()},
                    Qt::Horizontal);
            }
        }
    }

    void paintShading() {
        QColor tint = colourOf(plot::Role::P, m_theme);
        tint.setAlpha(55);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_picture.hidden.contains(plot::Role::P) ? QBrush() : QBrush(tint));
        m_painter.drawPolygon(pixelsOf(m_picture.frame.shading), Qt::WindingFill);
        m_painter.setBrush(Qt::NoBrush);

        tint.setAlpha(38);
        QPainterPath region;
        for (const auto& [corner, opposite] : m_picture.frame.region) {
            region.addRect(QRectF(pixelOf(corner), pixelOf(opposite)).normalized());
        }
        m_painter.fillPath(region, tint);
        for (const plot::Extent& stretch : m_picture.scene.solved) {
            const QPointF from = pixelOf({stretch.low, 0});
            const double width = pixelOf({stretch.high, 0}).x() - from.x();
            m_painter.fillRect(QRectF(from.x(), 0, width, m_view.height), tint);
            m_painter.fillRect(QRectF(from.x(), from.y() - 1.5, width, 4), m_theme.accent);
        }
    }

    void paintAsymptote(const plot::Line& line) {
        if (!line.slope) {
            const double x = pixelOf(line.through).x();
            m_painter.drawLine(QPointF(x, 0), QPointF(x, m_view.height));
            return;
        }
        plot::Extent horizontal = m_view.x;
        if (*line.slope != 0) {
            const auto [first, last] = std::minmax(
                {(m_view.y.low - line.through.y) / *line.slope, (m_view.y.high - line.through.y) / *line.slope});
            horizontal = {std::max(horizontal.low, first), std::min(horizontal.high, last)};
        }
        if (horizontal.size() > 0) {
            m_painter.drawLine(pixelOf({horizontal.low, line.through.y + *line.slope * horizontal.low}),
                               pixelOf({horizontal.high, line.through.y + *line.slope * horizontal.high}));
        }
    }

    void paintCurve(const plot::Curve& curve, const std::vector<plot::Polyline>& lines) {
        if (m_picture.hidden.contains(curve.role)) {
            return;
        }
        QPen dashed(colourOf(curve.role, m_theme), 1.1);
        dashed.setDashPattern({4, 5});
        m_painter.setPen(dashed);
        std::ranges::for_each(curve.asymptotes, [this](const plot::Line& line) { paintAsymptote(line); });
        m_painter.setPen(penFor(curve.role, m_theme));
        for (const plot::Polyline& line : lines) {
            m_painter.drawPolyline(pixelsOf(line));
        }
    }

    void paintFeature(const plot::Feature& feature) {
        using Trait = plot::Feature::Trait;
        const QPointF centre = pixelOf(feature.point());
        if (m_picture.hidden.contains(feature.role) || !m_area.contains(centre)) {
            return;
        }
        const bool isOfSolution = feature.is(Trait::Solution) || feature.is(Trait::ExcludedEnd);
        const QColor colour = feature.is(Trait::Given) || feature.is(Trait::Intersection) || isOfSolution
                                  ? m_theme.text
                                  : colourOf(feature.role, m_theme);
        const bool isHole = feature.is(Trait::Hole) || feature.is(Trait::ExcludedEnd);
        const double radius =
            isHole || isOfSolution || feature.is(Trait::Given) || m_picture.scene.curves.empty() ? 4.6 : 3.8;
        m_painter.setPen(isHole ? QPen(colour, 1.7) : QPen(m_theme.card, 1));
        m_painter.setBrush(isHole ? m_theme.card : colour);
        m_painter.drawEllipse(centre, radius, radius);
    }

    void paintLegend() {
        const std::vector<PlotPicture::LegendEntry> entries = m_picture.legend();
        if (entries.empty()) {
            return;
        }
        QColor backing = m_theme.card;
        backing.setAlpha(235);
        m_painter.setPen(m_theme.hairline);
        m_painter.setBrush(backing);
        m_painter.drawRoundedRect(entries.front().area.united(entries.back().area).adjusted(0.5, -2.5, 0.5, 2.5), 5, 5);
        for (std::size_t index = 0; index < entries.size(); ++index) {
            const plot::Role role = m_picture.scene.curves[index].role;
            const QRectF& area = entries[index].area;
            m_painter.setOpacity(m_picture.hidden.contains(role) ? 0.3 : 1);
            m_painter.setPen(penFor(role, m_theme));
            m_painter.drawLine(QPointF(area.left() + legendPadding, area.center().y()),
                               QPointF(area.left() + legendPadding + legendSample, area.center().y()));
            m_painter.setPen(m_theme.text);
            entries[index].text.paint(m_painter, area.topLeft() + QPointF(2 * legendPadding + legendSample, 0), m_area);
        }
    }

    const PlotPicture& m_picture;
    const plot::View& m_view;
    const Theme& m_theme;
    QPainter& m_painter;
    QRectF m_area;
    math::Fonts m_fonts = fontsAt(1.1);
    std::vector<plot::Tick> m_xTicks;
    std::vector<plot::Tick> m_yTicks;
};

/// How much of the scene's first view a box would hide. The legend must not jump about, so the view at hand does not
/// count.
int overlapCount(const QRectF& box, const plot::Scene& scene, const plot::View& view) {
    int overlap = 0;
    for (const plot::Feature& feature : scene.features) {
        const plot::Point pixel = view.pixelOf(feature.point());
        overlap += box.adjusted(-8, -8, 8, 8).contains(pixel.x, pixel.y) ? 100 : 0;
    }
    for (const plot::Curve& curve : scene.curves) {
        const auto* graph = std::get_if<plot::Graph>(&curve.shape);
        std::optional<double> previous;
        constexpr int samples = 8;
        for (int index = 0; graph != nullptr && index <= samples; ++index) {
            const double x = view.pointAt({box.left() + box.width() * index / samples, 0}).x;
            const double y = view.pixelOf({x, graph->at(x, view.y.size() / 100)}).y;
            overlap +=
                std::max(y, previous.value_or(y)) >= box.top() && std::min(y, previous.value_or(y)) <= box.bottom() ? 5
                                                                                                                    : 0;
            previous = y;
        }
    }
    const plot::Point origin{std::clamp(view.pixelOf({}).x, 30.0, std::max(30.0, view.width)),
                             std::clamp(view.pixelOf({}).y, 0.0, view.height)};
    return overlap + (box.left() < origin.x + 10 && origin.x - 30 < box.right() ? 4 : 0) +
           (box.top() < origin.y + 20 && origin.y - 20 < box.bottom() ? 12 : 0);
}

} // namespace

void PlotPicture::paint(QPainter& painter) const {
    painter.save();
    Drawing(*this, painter).paint();
    painter.restore();
}

std::vector<PlotPicture::LegendEntry> PlotPicture::legend() const {
    constexpr double margin = 10;
    const math::Fonts fonts = fontsAt(1.2);
    const auto maxTokens = static_cast<std::size_t>(std::clamp(view.width / fonts.em() / 1.5, 8.0, 32.0));
    std::vector<LegendEntry> entries;
    QRectF box(0, 0, 0, 0);
    for (const plot::Curve& curve : scene.curves) {
        const Expression name(curve.role <= plot::Role::Q ? Kind::Variable : Kind::Word,
                              nameOf(curve.role).toStdString());
        const bool isEquation = curve.formula.root().is(Kind::Equation);
        const auto text = math::Paragraph::of(
            isEquation ? curve.formula : Expression(Kind::Equation, {name, curve.formula}), oneLine, fonts, maxTokens);
        entries.push_back({QRectF(0, box.height(), 0, text.size().height()), text});
        box.setSize({std::max(box.width(), text.size().width() + legendSample + 3 * legendPadding),
                     entries.back().area.bottom()});
    }
    const double right = std::max(margin, std::floor(view.width - box.width() - margin));
    const double bottom = std::floor(view.height - box.height() - margin);
    const plot::View reference{scene.firstView.x, scene.firstView.y, view.width, view.height};
    const QPointF corner =
        std::ranges::min({QPointF(margin, margin), QPointF(right, margin), QPointF(right, bottom),
                          QPointF(margin, bottom), QPointF(std::floor(right / 2), margin)},
                         {}, [&](QPointF each) { return overlapCount(box.translated(each), scene, reference); });
    for (LegendEntry& entry : entries) {
        entry.area.setWidth(box.width());
        entry.area.translate(corner);
    }
    return entries;
}

QColor colourOf(plot::Role role, const Theme& theme) {
    switch (role) {
    case plot::Role::P:
        return theme.accent;
    case plot::Role::Q:
        return theme.secondAccent;
    case plot::Role::Result:
    case plot::Role::Tangent:
    case plot::Role::Further:
        break;
    }
    return theme.success;
}

QString nameOf(plot::Role role) {
    const QStringList names = {QStringLiteral("P"), QStringLiteral("Q"), PlotText::tr("Result"),
                               PlotText::tr("Tangent"), QStringLiteral("R")};
    return names.at(static_cast<qsizetype>(role));
}

QString describe(const plot::Feature& feature) {
    QStringList traits;
    std::ranges::transform(feature.traits, std::back_inserter(traits),
                           [](plot::Feature::Trait trait) { return translated(plot::nameOf(trait)); });
    return QStringLiteral("%1: %2").arg(nameOf(feature.role), traits.join(QStringLiteral(", ")));
}

} // namespace polycalc
