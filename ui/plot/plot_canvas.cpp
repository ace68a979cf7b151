#include "ui/plot/plot_canvas.h"

#include "core/plot/ticks.h"
#include "ui/math/math_view.h"

#include <QGestureEvent>
#include <QKeyEvent>
#include <QPainter>
#include <cmath>

namespace polycalc {
namespace {

constexpr double zoomStep = 1.25;

plot::Point plainPoint(QPointF point) {
    return {point.x(), point.y()};
}

Rational nearestMultiple(double value, const Rational& step) {
    return floor(Rational::fromDouble(value) / step + Rational(1, 2)) * step;
}

/// With as many digits as a pixel is worth.
Expression roundedToPixel(double value, double perPixel) {
    return plot::roundedForm(nearestMultiple(value, plot::roundStep(perPixel / 5)), 16);
}

} // namespace

PlotCanvas::PlotCanvas(PlotModel& plot) : m_plot(plot) {
    setAccessibleName(tr("Plot"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(120, 40);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    grabGesture(Qt::PinchGesture);
    connect(&plot, &PlotModel::pictureChanged, this, qOverload<>(&QWidget::update));
    connect(&plot, &PlotModel::sceneChanged, this, [this] { setCallout({}); });
    connect(&plot, &PlotModel::calculationChanged, this, [this] { m_hidden.clear(); });
    setCallout({});
}

PlotPicture PlotCanvas::picture() const {
    return {m_plot.scene(), m_plot.frame(), m_plot.view(), Theme::current(), m_hidden};
}

void PlotCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    picture().paint(painter);
    if (m_callout) {
        paintCallout(painter, *m_callout);
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(QPen(Theme::current().accent, 2));
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
}

void PlotCanvas::paintCallout(QPainter& painter, const Callout& callout) const {
    constexpr double padding = 7;
    constexpr double gap = 12;
    const Theme theme = Theme::current();
    const plot::Point pixel = m_plot.view().pixelOf(callout.point);
    const QPointF centre(std::clamp<double>(pixel.x, -gap, width() + gap),
                         std::clamp<double>(pixel.y, -gap, height() + gap));
    const auto text =
        math::Paragraph::of(callout.coordinates, width() - 4 * padding, math::Fonts(mathSizeFor(font(), 1.25)));
    const double line = fontMetrics().height();
    QRectF box(0, 0,
               std::max<double>(text.size().width(), fontMetrics().horizontalAdvance(callout.title)) + 2 * padding,
               text.size().height() + line + padding);
    box.moveLeft(std::round(std::max(1.0, std::min(centre.x() + gap, width() - box.width() - 2))));
    box.moveTop(std::round(centre.y() - gap < box.height() ? centre.y() + gap : centre.y() - gap - box.height()));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colourOf(callout.role, theme), 2));
    painter.drawEllipse(centre, 6.5, 6.5);
    painter.setPen(theme.border);
    painter.setBrush(theme.card);
    painter.drawRoundedRect(box.translated(0.5, 0.5), 5, 5);
    painter.setPen(theme.quietText);
    painter.drawText(box.adjusted(padding, padding / 2, 0, 0), callout.title);
    painter.setPen(theme.text);
    text.paint(painter, box.topLeft() + QPointF(padding, line + 4), rect());
    painter.restore();
}

void PlotCanvas::setCallout(std::optional<Callout> callout) {
    m_callout = std::move(callout);
    setAccessibleDescription(m_callout ? m_callout->title + u' ' + spokenFormOf(m_callout->coordinates)
                                       : tr("Arrow keys move the view, Page Up and Page Down zoom, Home goes back, and "
                                            "F2, F3 and F4 switch curves on and off."));
    update();
}

void PlotCanvas::highlight(std::optional<std::size_t> feature) {
    if (!feature || *feature >= m_plot.scene().features.size()) {
        setCallout({});
        return;
    }
    const plot::Feature& chosen = m_plot.scene().features[*feature];
    setCallout(Callout{chosen.role, chosen.point(), describe(chosen), chosen.coordinates()});
}

/// A point that matters if one is near, else the nearest graph above or below.
std::optional<PlotCanvas::Callout> PlotCanvas::calloutAt(QPointF position) const {
    const plot::View& view = m_plot.view();
    std::optional<Callout> callout;
    double nearest = 11;
    for (const plot::Feature& feature : m_plot.scene().features) {
        const plot::Point pixel = view.pixelOf(feature.point());
        if (const double distance = std::hypot(pixel.x - position.x(), pixel.y - position.y());
            distance <= nearest && !m_hidden.contains(feature.role)) {
            nearest = distance;
            callout = {feature.role, feature.point(), describe(feature), feature.coordinates()};
        }
    }
    if (callout) {
        return callout;
    }
    nearest = height();
    const plot::Point perPixel{view.x.size() / view.width, view.y.size() / view.height};
    const double x = nearestMultiple(view.pointAt(plainPoint(position)).x, plot::roundStep(perPixel.x / 2)).toDouble();
    const auto consider = [&](plot::Role role, plot::Point point, double distance) {
        if (distance < nearest && view.y.holds(point.y) && !m_hidden.contains(role)) {
            nearest = distance;
            const Expression pair(Kind::Tuple,
                                  {roundedToPixel(point.x, perPixel.x), roundedToPixel(point.y, perPixel.y)});
            callout = {role, point, nameOf(role), Expression(Kind::Approximation, std::vector{pair})};
        }
    };
    for (std::size_t index = 0; index < m_plot.scene().curves.size(); ++index) {
        const plot::Curve& curve = m_plot.scene().curves[index];
        for (const double y : plot::heightsAt(curve, m_plot.frame().lines.at(index), x, perPixel.y / 100)) {
            consider(curve.role, {x, y}, std::abs(view.pixelOf({x, y}).y - position.y()));
        }
    }
    return callout;
}

std::optional<std::size_t> PlotCanvas::legendEntryAt(QPointF position) const {
    const std::vector<PlotPicture::LegendEntry> entries = picture().legend();
    const auto found = std::ranges::find_if(
        entries, [position](const PlotPicture::LegendEntry& entry) { return entry.area.contains(position); });
    return found == entries.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - entries.begin()));
}

void PlotCanvas::toggle(std::size_t curve) {
    if (curve < m_plot.scene().curves.size()) {
        const plot::Role role = m_plot.scene().curves[curve].role;
        if (m_hidden.erase(role) == 0) {
            m_hidden.insert(role);
        }
        setCallout({});
    }
}

void PlotCanvas::zoom(double factor, QPointF centre, Qt::KeyboardModifiers modifiers) {
    const bool isFree = !m_plot.scene().hasEqualScales;
    m_plot.setView(m_plot.view().zoomed(isFree && modifiers == Qt::ShiftModifier ? 1 : factor,
                                        isFree && modifiers == Qt::ControlModifier ? 1 : factor, plainPoint(centre)));
}

bool PlotCanvas::event(QEvent* event) {
    if (const auto* native = dynamic_cast<QNativeGestureEvent*>(event);
        native != nullptr && native->gestureType() == Qt::ZoomNativeGesture) {
        zoom(1 + native->value(), native->position());
        return true;
    }
    if (const auto* gestures = dynamic_cast<QGestureEvent*>(event)) {
        if (const auto* pinch = qobject_cast<QPinchGesture*>(gestures->gesture(Qt::PinchGesture))) {
            zoom(pinch->scaleFactor(), mapFromGlobal(pinch->centerPoint()));
        }
        return true;
    }
    return QWidget::event(event);
}

void PlotCanvas::resizeEvent(QResizeEvent* /*event*/) {
    m_plot.setSize(width(), height());
}

void PlotCanvas::mousePressEvent(QMouseEvent* event) {
    if (const auto entry = legendEntryAt(event->position())) {
        toggle(*entry);
    } else if (event->button() == Qt::LeftButton) {
        m_dragPosition = event->position();
        setCursor(Qt::ClosedHandCursor);
    }
}

void PlotCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (m_dragPosition) {
        m_plot.setView(m_plot.view().moved(plainPoint(event->position() - *m_dragPosition)));
        m_dragPosition = event->position();
        setCallout({});
        return;
    }
    const bool isOnLegend = legendEntryAt(event->position()).has_value();
    setCursor(isOnLegend ? Qt::PointingHandCursor : Qt::CrossCursor);
    setCallout(isOnLegend ? std::nullopt : calloutAt(event->position()));
}

void PlotCanvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_dragPosition.reset();
    setCursor(Qt::CrossCursor);
}

void PlotCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    legendEntryAt(event->position()) ? mousePressEvent(event) : m_plot.resetView();
}

void PlotCanvas::leaveEvent(QEvent* /*event*/) {
    setCallout({});
}

void PlotCanvas::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(zoomStep, event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep}), event->position(),
         event->modifiers());
    setCallout({});
}

void PlotCanvas::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, plot::Point> moves = {
        {Qt::Key_Left, {40, 0}}, {Qt::Key_Right, {-40, 0}}, {Qt::Key_Up, {0, 40}}, {Qt::Key_Down, {0, -40}}};
    const int key = event->key();
    if (const auto move = moves.find(key); move != moves.end()) {
        m_plot.setView(m_plot.view().moved(move->second));
    } else if (key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        zoom(key == Qt::Key_PageDown ? 1 / zoomStep : zoomStep, QRectF(rect()).center());
    } else if (key == Qt::Key_Home) {
        m_plot.resetView();
    } else if (key >= Qt::Key_F2 && key <= Qt::Key_F4) {
        toggle(static_cast<std::size_t>(key - Qt::Key_F2));
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace polycalc
