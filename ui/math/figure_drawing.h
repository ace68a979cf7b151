#pragma once

#include "core/steps/working.h"
#include "ui/math/paragraph.h"

namespace polycalc::math {

/// A figure's cells set in columns, ready to paint on any device.
class FigureDrawing {
public:
    FigureDrawing(const steps::Figure& figure, const Fonts& fonts);

    QSizeF size() const { return m_size; }
    /// In the colour of the painter's pen, with the answer in `accent`.
    void paint(QPainter& painter, QPointF topLeft, const QColor& accent) const;

private:
    struct Placed {
        Box box;
        QPointF origin;
        bool isAnswer;
    };

    Fonts m_fonts;
    std::vector<Placed> m_cells;
    std::vector<QRectF> m_rules;
    QSizeF m_size{0, 0};
};

} // namespace polycalc::math
