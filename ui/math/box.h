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
        bool isChanged = false;
    };

    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Text> texts{};
    std::vector<QRectF> rules{};
    std::vector<QPainterPath> shapes{};
    std::vector<QRectF> underlines{};

    /// Grows to hold the other.
    void place(const Box& other, QPointF origin);
    void append(const Box& other, double shift = 0) { place(other, {width, shift}); }
    void markAsChanged(double em);
    /// In the colour of the painter's pen, but for what has changed.
    void paint(QPainter& painter, QPointF origin, const Fonts& fonts, const QColor& changed) const;
};

Box textBox(const QString& text, Fonts::Style style, const Fonts& fonts);
/// One of ( ) [ ] |, grown to enclose `content` where that is taller than a line.
Box bracketBox(char bracket, const Box& content, Fonts::Size size, const Fonts& fonts);
Box fractionBox(const Box& above, const Box& below, double em);
/// One under the other, behind a brace.
Box systemBox(const std::vector<Box>& rows, double em);
Box radicalBox(const Box& radicand, const Box& index, double em);

} // namespace polycalc::math
