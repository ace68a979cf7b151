#pragma once

#include "core/steps/working.h"
#include "ui/math/paragraph.h"

namespace polycalc::math {

/// A figure's cells set in columns, ready to paint on any device.
class FigureDrawing {
public:
    FigureDrawing(const steps::Figure& figure, const Fonts& fonts);

    QSizeF size() const { return m_size; }
    /// In the colour of the painter's pen, with `tint` behind the answer. What later steps bring is left blank.
    void paint(QPainter& painter, QPointF topLeft, const QColor& tint, std::size_t revealedSteps = SIZE_MAX) const;

private:
    struct Placed {
        Box box;
        std::size_t step;
        QPointF origin{};
    };

    struct Area {
        QRectF rect;
        std::size_t step;
    };

    void decorate(const steps::Cell& cell, const QRectF& area, std::size_t stepBelow);

    Fonts m_fonts;
    std::vector<Placed> m_cells;
    std::vector<Area> m_rules;
    std::vector<Area> m_tints;
    QSizeF m_size{0, 0};
};

} // namespace polycalc::math
