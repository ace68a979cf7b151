#include "ui/math/box.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace polycalc::math {
namespace {

// In ems.
constexpr double lineAscent = 0.72;
constexpr double lineDescent = 0.22;
constexpr double axisHeight = 0.255;

double ruleThickness(double em) {
    return std::max(1.0, std::round(em / 22));
}

/// A crescent, thickest in the middle, that opens to the right.
QPainterPath roundBracket(const QRectF& area, double em) {
    const double middle = area.center().y();
    const double bulge = area.left() - area.width();
    QPainterPath path(area.topRight());
    path.quadTo(bulge, middle, area.right(), area.bottom());
    path.lineTo(area.right() + 0.015 * em, area.bottom() - 0.02 * em);
    path.quadTo(bulge + 0.17 * em, middle, area.right() + 0.015 * em, area.top() + 0.02 * em);
    path.closeSubpath();
    return path;
}

QPainterPath outlineOf(const QPolygonF& line, double thickness) {
    QPainterPath path;
    path.addPolygon(line);
    return QPainterPathStroker(QPen(Qt::black, thickness, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin))
        .createStroke(path);
}

} // namespace

void Box::place(const Box& other, QPointF origin) {
    for (const Text& text : other.texts) {
        texts.push_back({text.origin + origin, text.text, text.style, text.isName});
    }
    for (const QRectF& rule : other.rules) {
        rules.push_back(rule.translated(origin));
    }
    for (const QPainterPath& shape : other.shapes) {
        shapes.push_back(shape.translated(origin));
    }
    for (const QRectF& tint : other.tints) {
        tints.push_back(tint.translated(origin));
    }
    width = std::max(width, origin.x() + other.width);
    ascent = std::max(ascent, other.ascent - origin.y());
    descent = std::max(descent, other.descent + origin.y());
}

void Box::markAsChanged(double em) {
    const double margin = 0.1 * em;
    // A sign brings its own space.
    const double left = std::min(texts.empty() ? 0 : texts.front().origin.x(), margin) - margin;
    tints = {QRectF(QPointF(left, -ascent - margin), QPointF(width + margin, descent + margin))};
}

void Box::paint(QPainter& painter, QPointF origin, const Fonts& fonts, const QColor& ofNames) const {
    const QColor ink = painter.pen().color();
    for (const Text& text : texts) {
        painter.setPen(text.isName ? ofNames : ink);
        painter.setFont(fonts.font(text.style));
        painter.drawText(origin + text.origin, text.text);
    }
    painter.setPen(ink);
    for (QRectF rule : rules) {
        rule.translate(origin);
        rule.moveTop(std::round(rule.top())); // a bar between two pixel rows would be grey
        painter.fillRect(rule, painter.pen().color());
    }
    for (const QPainterPath& shape : shapes) {
        painter.fillPath(shape.translated(origin), painter.pen().color());
    }
}

void paintTints(QPainter& painter, const std::vector<QRectF>& areas, QPointF origin, double em, const QColor& colour) {
    std::vector<QRectF> patches;
    for (const QRectF& area : areas) {
        if (!patches.empty() && patches.back().contains(area.left(), area.center().y())) {
            patches.back() |= area;
        } else {
            patches.push_back(area);
        }
    }
    for (const QRectF& patch : patches) {
        QPainterPath path;
        path.addRoundedRect(patch.translated(origin).toRect(), 0.2 * em, 0.2 * em);
        painter.fillPath(path, colour);
    }
}

Box textBox(const QString& text, Fonts::Style style, const Fonts& fonts) {
    const double em = fonts.em(style.size == Fonts::Size::Prose ? Fonts::Size::Full : style.size);
    const auto [indent, width] = fonts.extentOf(text, style);
    return {width, lineAscent * em, lineDescent * em, {{{indent, 0}, text, style}}};
}

Box bracketBox(char bracket, const Box& content, Fonts::Size size, const Fonts& fonts) {
    const double em = fonts.em(size);
    if (bracket == '|') {
        const double ascent = std::max(content.ascent, 0.78 * em);
        const double descent = std::max(content.descent, 0.22 * em);
        return {.width = 0.3 * em,
                .ascent = ascent,
                .descent = descent,
                .rules = {QRectF(0.13 * em, -ascent, ruleThickness(em), ascent + descent)}};
    }
    if (content.descent < 0.45 * em && content.ascent < 1.15 * em) {
        return textBox(QString(QLatin1Char(bracket)), {size}, fonts);
    }
    Box box{0.46 * em, content.ascent + 0.03 * em, content.descent + 0.03 * em};
    const QRectF area(0.1 * em, -box.ascent, 0.28 * em, box.ascent + box.descent);
    const QPainterPath opening =
        bracket == '(' || bracket == ')'
            ? roundBracket(area, em)
            : outlineOf({area.topRight(), area.topLeft(), area.bottomLeft(), area.bottomRight()}, 0.055 * em);
    box.shapes = {bracket == '(' || bracket == '[' ? opening : QTransform(-1, 0, 0, 1, box.width, 0).map(opening)};
    return box;
}

Box fractionBox(const Box& above, const Box& below, double em) {
    const double margin = 0.08 * em;
    const double bar = std::max(above.width, below.width) + 0.16 * em;
    const double thickness = ruleThickness(em);
    const double axis = -axisHeight * em;
    Box box{.width = bar + 2 * margin, .rules = {QRectF(margin, axis - thickness / 2, bar, thickness)}};
    box.place(above, {(box.width - above.width) / 2, axis - thickness / 2 - 0.03 * em - above.descent});
    box.place(below, {(box.width - below.width) / 2, axis + thickness / 2 + 0.13 * em + below.ascent});
    return box;
}

Box systemBox(const std::vector<Box>& rows, double em) {
    Box column;
    double height = 0;
    for (const Box& row : rows) {
        height += std::max(row.ascent, 0.9 * em);
        column.place(row, {0, height});
        height += std::max(row.descent, 0.25 * em) + 0.05 * em;
    }
    const double axis = -axisHeight * em;
    const double stem = 0.3 * em;
    const double bend = 0.2 * em;
    QPainterPath half(QPointF(stem + bend, -height / 2));
    half.quadTo({stem, -height / 2}, {stem, bend - height / 2});
    half.lineTo(stem, -bend);
    half.quadTo({stem, 0}, {stem - bend, 0});
    QPainterPathStroker stroker;
    stroker.setWidth(0.055 * em);
    const QPainterPath upper = stroker.createStroke(half);
    Box box{.ascent = height / 2 - axis, .descent = height / 2 + axis};
    box.shapes = {upper.translated(0, axis), QTransform(1, 0, 0, -1, 0, axis).map(upper)};
    box.place(column, {stem + 2 * bend, axis - height / 2});
    return box;
}

Box radicalBox(const Box& radicand, const Box& index, double em) {
    const double thickness = ruleThickness(em);
    const double top = -std::round(radicand.ascent + 0.12 * em);
    const double bottom = radicand.descent - 0.12 * em;
    const double left = std::max(0.05 * em, index.width - 0.28 * em);
    const QPointF shoulder(left + 0.14 * em, bottom - 0.5 * em);
    const QPointF foot(left + 0.34 * em, bottom);
    const QPointF head(left + 0.62 * em, top + thickness / 2);
    Box box{.ascent = thickness - top};
    box.shapes = {outlineOf({QPointF(left, shoulder.y() + 0.1 * em), shoulder, foot, head}, 0.045 * em),
                  outlineOf({shoulder, foot - QPointF(0, 0.04 * em)}, 0.085 * em)};
    box.rules = {QRectF(head.x(), top, radicand.width + 0.12 * em, thickness)};
    box.place(index, {left + 0.36 * em - index.width, shoulder.y() - 0.14 * em});
    box.place(radicand, {head.x() + 0.05 * em, 0});
    box.width += 0.14 * em;
    return box;
}

} // namespace polycalc::math
