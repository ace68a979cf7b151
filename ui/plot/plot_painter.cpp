#include "ui/plot/plot_painter.h"

#include "core/model/translation.h"
#include "core/syntax/statements.h"
#include "ui/plot/plot_labels.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPainterPath>
#include <algorithm>
#include <array>
#include <cmath>

namespace polycalc {
namespace {

constexpr double legendSample = 30;
constexpr double legendPadding = 6;

class PlotText {
    Q_DECLARE_TR_FUNCTIONS(polycalc::PlotText)
};

/// Lines and marks grow with large type, to be seen from the back of a room.
double strokeScale() {
    constexpr double usualSize = 15;
    return std::max(1.0, mathSizeFor(QGuiApplication::font(), 1) / usualSize);
}

/// Curves differ in dashes and width, so that they can be told apart without colour. On the edge of a region, dashes
/// mean that it is left out.
QPen penFor(const plot::Curve& curve, const Theme& theme) {
    const plot::Role role = curve.role;
    const Kind kind = curve.formula.root().kind();
    QPen pen(colourOf(role, theme), role == plot::Role::Result ? 3.2 : 2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (isInequality(kind) ? !holdsForSign(kind, 0) : role == plot::Role::Q) {
        pen.setDashPattern({4.5, 2});
    } else if (role == plot::Role::Tangent) {
        pen.setWidthF(1.5);
        pen.setDashPattern({7, 2, 1.5, 2});
    }
    pen.setWidthF(pen.widthF() * strokeScale());
    return pen;
}

/// Round the origin. A root keeps its dot whatever else it is.
QPainterPath markerOf(const plot::Feature& feature) {
    using Trait = plot::Feature::Trait;
    QPainterPath path;
    if (std::ranges::any_of(std::array{Trait::Root, Trait::Solution, Trait::ExcludedEnd, Trait::Hole, Trait::Given},
                            [&feature](Trait trait) { return feature.is(trait); })) {
        path.addEllipse({}, 4.8, 4.8);
    } else if (feature.is(Trait::Maximum) || feature.is(Trait::Minimum)) {
        const double up = feature.is(Trait::Maximum) ? -1 : 1;
        path.addPolygon(QList<QPointF>{{0, 7 * up}, {6.5, -4 * up}, {-6.5, -4 * up}});
    } else if (feature.is(Trait::Inflection)) {
        path.addPolygon(QList<QPointF>{{0, -6}, {6, 0}, {0, 6}, {-6, 0}});
    } else {
        path.addEllipse({}, 3.5, 3.5);
    }
    path.closeSubpath();
    return path;
}

class Drawing {
public:
    Drawing(const PlotPicture& picture, QPainter& painter)
        : m_picture(picture), m_view(picture.view), m_theme(picture.theme), m_painter(painter),
          m_area(0, 0, m_view.width, m_view.height), m_legend(picture.legend()), m_labels(picture, m_legend) {}

    void paint() {
        m_painter.setClipRect(m_area);
        m_painter.fillRect(m_area, m_theme.card);
        paintGrid();
        m_painter.setRenderHint(QPainter::Antialiasing);
        paintShading();
        paintData();
        paintLabels(m_labels.ofTicks(), m_theme.quietText);
        for (std::size_t index = 0; index < m_picture.scene.curves.size() && index < m_picture.frame.lines.size();
             ++index) {
            paintCurve(m_picture.scene.curves[index], m_picture.frame.lines[index]);
        }
        paintMeetings();
        paintLabels(m_labels.ofAxes(), m_theme.text);
        paintLabels(m_labels.ofPoints(), m_theme.text);
        std::ranges::for_each(m_picture.scene.features,
                              [this](const plot::Feature& feature) { paintFeature(feature); });
        paintLegend();
    }

private:
    QPointF pixelOf(plot::Point point) const { return m_picture.pixelOf(point); }

    void paintGrid() {
        QColor grid = m_theme.hairline;
        grid.setAlpha(150);
        for (const plot::Tick& tick : m_labels.xTicks()) {
            m_painter.fillRect(QRectF(std::floor(pixelOf({tick.value, 0}).x()), 0, 1, m_view.height), grid);
        }
        for (const plot::Tick& tick : m_labels.yTicks()) {
            m_painter.fillRect(QRectF(0, std::floor(pixelOf({0, tick.value}).y()), m_view.width, 1), grid);
        }
        const QPointF origin = pixelOf({});
        m_painter.fillRect(QRectF(std::floor(origin.x()), 0, 1, m_view.height), m_theme.quietText);
        m_painter.fillRect(QRectF(0, std::floor(origin.y()), m_view.width, 1), m_theme.quietText);
    }

    void paintLabels(const std::vector<PlotLabels::Label>& labels, const QColor& ink) {
        QColor backing = m_theme.card;
        backing.setAlpha(215);
        m_painter.setPen(ink);
        for (const PlotLabels::Label& label : labels) {
            if (label.coversCurve) {
                m_painter.fillRect(label.area, backing);
            }
            label.text.paint(m_painter, label.area.topLeft(), m_area);
        }
    }

    void paintData() {
        if (m_picture.hidden.contains(plot::Role::Result)) {
            return;
        }
        const plot::Frame& frame = m_picture.frame;
        m_painter.save();
        // Smoothing thousands of marks would make dragging slow.
        m_painter.setRenderHint(QPainter::Antialiasing, frame.dots.empty());
        m_painter.setPen(QPen(m_theme.secondAccent, frame.dots.empty() ? 1.6 * strokeScale() : 1));
        for (const auto& [bottom, top] : frame.residuals) {
            m_painter.drawLine(pixelOf(bottom), pixelOf(top));
        }
        constexpr std::size_t fewDots = 2000;
        const double size = frame.dots.size() < fewDots ? 4 : 2;
        for (const plot::Point& dot : frame.dots) {
            m_painter.fillRect(QRectF(pixelOf(dot) - QPointF(size, size) / 2, QSizeF(size, size)), m_theme.quietText);
        }
        m_painter.restore();
    }

    void paintMeetings() {
        m_painter.setBrush(m_theme.text);
        for (const plot::Point& meeting : m_picture.scene.meetings) {
            m_painter.setPen(QPen(m_theme.quietText, 1.2, Qt::DotLine));
            m_painter.drawLine(pixelOf(meeting), pixelOf({meeting.x, 0}));
            m_painter.setPen(QPen(m_theme.card, 1));
            m_painter.drawEllipse(pixelOf(meeting), 3.5, 3.5);
        }
    }

    void paintShading() {
        QColor tint = colourOf(plot::Role::P, m_theme);
        tint.setAlpha(55);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_picture.hidden.contains(plot::Role::P) ? QBrush() : QBrush(tint));
        m_painter.drawPolygon(m_picture.pixelsOf(m_picture.frame.shading), Qt::WindingFill);
        m_painter.setBrush(Qt::NoBrush);

        tint.setAlpha(30);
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
        m_painter.setPen(penFor(curve, m_theme));
        for (const plot::Polyline& line : lines) {
            m_painter.drawPolyline(m_picture.pixelsOf(line));
        }
    }

    void paintFeature(const plot::Feature& feature) {
        using Trait = plot::Feature::Trait;
        if (!m_picture.shows(feature)) {
            return;
        }
        const QColor colour = feature.is(Trait::Given) || feature.is(Trait::Intersection)
                                  ? m_theme.text
                                  : colourOf(feature.role, m_theme);
        const bool isHole = feature.is(Trait::Hole) || feature.is(Trait::ExcludedEnd);
        m_painter.setPen(isHole ? QPen(colour, 1.7) : QPen(m_theme.card, 1));
        m_painter.setBrush(isHole ? m_theme.card : colour);
        m_painter.drawPath(QTransform::fromScale(strokeScale(), strokeScale())
                               .map(markerOf(feature))
                               .translated(pixelOf(feature.point())));
    }

    void paintLegend() {
        const std::vector<PlotPicture::LegendEntry>& entries = m_legend;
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
            m_painter.setPen(penFor(m_picture.scene.curves[index], m_theme));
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
    std::vector<PlotPicture::LegendEntry> m_legend;
    PlotLabels m_labels;
};

Expression namedFormula(const Expression& name, const Expression& formula) {
    return is(formula, Kind::Approximation) ? Expression(Kind::Approximation, {name, part(formula, 0)})
                                            : equation(name, formula);
}

/// How much of the picture a box would hide.
int overlapCount(const QRectF& box, const PlotPicture& picture) {
    const plot::View& view = picture.view;
    int overlap = 0;
    for (const plot::Feature& feature : picture.scene.features) {
        overlap += box.adjusted(-12, -12, 12, 12).contains(picture.pixelOf(feature.point())) ? 100 : 0;
    }
    const std::vector<plot::Point>& data = picture.scene.data;
    for (std::size_t index = 0; index < data.size(); index += 1 + data.size() / 200) {
        overlap += box.contains(picture.pixelOf(data[index])) ? 10 : 0;
    }
    for (const plot::Polyline& line : picture.scene.sketch) {
        overlap += passesThrough(picture.pixelsOf(line), box) ? 10 : 0;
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

/// A frame from before a deep zoom lies so far out that stroking it would take ages.
QPointF PlotPicture::pixelOf(plot::Point point) const {
    constexpr double farthest = 20'000;
    const plot::Point pixel = view.pixelOf(point);
    return {std::clamp(pixel.x, -farthest, farthest), std::clamp(pixel.y, -farthest, farthest)};
}

QPolygonF PlotPicture::pixelsOf(const plot::Polyline& line) const {
    QPolygonF pixels;
    std::ranges::transform(line, std::back_inserter(pixels), [this](plot::Point point) { return pixelOf(point); });
    return pixels;
}

bool PlotPicture::shows(const plot::Feature& feature) const {
    const plot::Point point = feature.point();
    return !hidden.contains(feature.role) && view.x.holds(point.x) && view.y.holds(point.y);
}

std::vector<PlotPicture::LegendEntry> PlotPicture::legend() const {
    constexpr double margin = 10;
    const math::Fonts fonts = plotFonts(1.15);
    const auto maxTokens = static_cast<std::size_t>(std::clamp(view.width / fonts.em() / 1.5, 8.0, 32.0));
    std::vector<LegendEntry> entries;
    QRectF box(0, 0, 0, 0);
    for (const plot::Curve& curve : scene.curves) {
        const Expression name(curve.role <= plot::Role::Q ? Kind::Variable : Kind::Word,
                              nameOf(curve.role).toStdString());
        const bool isNamed = isRelation(curve.formula.root().kind());
        const auto text = inOneRow(isNamed ? curve.formula : namedFormula(name, curve.formula), fonts, maxTokens);
        entries.push_back({QRectF(0, box.height(), 0, text.size().height()), text});
        box.setSize({std::max(box.width(), text.size().width() + legendSample + 3 * legendPadding),
                     entries.back().area.bottom()});
    }
    if (!hasLegend || box.height() > view.height / 3) {
        return {};
    }
    const double right = std::max(margin, std::floor(view.width - box.width() - margin));
    const double bottom = std::floor(view.height - box.height() - margin);
    // The legend must not jump about, so the view at hand does not count.
    const PlotPicture reference{scene, frame,
                                scene.hasEqualScales
                                    ? plot::firstViewOf(scene, view.width, view.height)
                                    : plot::View{scene.firstView.x, scene.firstView.y, view.width, view.height},
                                theme};
    const QPointF corner =
        std::ranges::min({QPointF(margin, margin), QPointF(right, margin), QPointF(right, bottom),
                          QPointF(margin, bottom), QPointF(std::floor(right / 2), margin)},
                         {}, [&](QPointF each) { return overlapCount(box.translated(each), reference); });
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
