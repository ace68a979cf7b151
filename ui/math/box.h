#pragma once

#include "ui/math/fonts.h"

#include <QPainterPath>

class QPainter;

namespace polycalc::math {

/// Measured ink that no line break divides. Its origin is the left end of its baseline, and y grows downward.
struct Box {
    struct Text {
        QPointF origin;
        QString text;
        Fonts::Style style;
        bool isName = false;
    };

    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Text> texts{};
    std::vector<QRectF> rules{};
    std::vector<QPainterPath> shapes{};
    /// Behind what has changed.
    std::vector<QRectF> tints{};

    /// Grows to hold the other.
    void place(const Box& other, QPointF origin);
    void append(const Box& other, double shift = 0) { place(other, {width, shift}); }
    void markAsChanged(double em);
    /// In the colour of the painter's pen, but for names. The tints are left to `paintTints`.
    void paint(QPainter& painter, QPointF origin, const Fonts& fonts, const QColor& ofNames) const;
};

/// Areas that follow each other in a row become one rounded patch.
void paintTints(QPainter& painter, const std::vector<QRectF>& areas, QPointF origin, double em, const QColor& colour);

Box textBox(const QString& text, Fonts::Style style, const Fonts& fonts);
/// One of ( ) [ ] |, grown to enclose `content` where that is taller than a line.
Box bracketBox(char bracket, const Box& content, Fonts::Size size, const Fonts& fonts);
Box fractionBox(const Box& above, const Box& below, double em);
/// One under the other, behind a brace.
Box systemBox(const std::vector<Box>& rows, double em);
Box radicalBox(const Box& radicand, const Box& index, double em);

} // namespace polycalc::math
