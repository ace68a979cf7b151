#include "ui/math/figure_drawing.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace polycalc::math {
namespace {

Box boxOf(const steps::Cell& cell, const Fonts& fonts) {
    constexpr double alwaysStacked = 1000;
    Box box;
    if (cell.opensSubtraction) {
        box = textBox(QStringLiteral("− ("), {}, fonts);
    }
    if (cell.math) {
        const TokenStream stream(*cell.math, alwaysStacked);
        for (const Atom& atom : measure(stream, stream.paragraph(0), fonts)) {
            box.append(atom.box);
        }
    }
    // The bracket hangs into the gap after the column, so that the terms stay aligned.
    if (const double width = box.width; cell.closesSubtraction) {
        box.append(textBox(QStringLiteral(")"), {}, fonts));
        box.width = width;
    }
    return box;
}

} // namespace

FigureDrawing::FigureDrawing(const steps::Figure& figure, const Fonts& fonts) : m_fonts(fonts) {
    const double em = fonts.em();
    const double gap = std::round((figure.isMain ? 0.3 : 0.65) * em);
    std::vector<double> widths(figure.rows.front().size());
    for (const std::vector<steps::Cell>& row : figure.rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            const Placed& placed = m_cells.emplace_back(Placed{boxOf(row[column], fonts), {}, row[column].isAnswer});
            widths.at(column) = std::max(widths.at(column), std::ceil(placed.box.width) + 2 * gap);
        }
    }
    auto cell = m_cells.begin();
    for (const std::vector<steps::Cell>& row : figure.rows) {
        Box extent{.ascent = 0.9 * em, .descent = 0.22 * em};
        std::for_each(cell, cell + std::ssize(row),
                      [&extent](const Placed& each) { extent.append({0, each.box.ascent, each.box.descent}); });
        const double top = m_size.height();
        const double baseline = top + std::ceil(extent.ascent + 0.15 * em);
        const double bottom = baseline + std::ceil(extent.descent + 0.15 * em);
        double right = 0;
        for (std::size_t column = 0; column < row.size(); ++column, ++cell) {
            right += widths[column];
            cell->origin = {right - gap - cell->box.width, baseline};
            if (row[column].isRuledBelow) {
                m_rules.emplace_back(right - widths[column], bottom, widths[column], 1);
            }
            if (row[column].isRuledRight) {
                m_rules.emplace_back(right, top, 1, bottom - top);
            }
        }
        m_size = {right + gap, bottom};
    }
    m_size.rheight() += 1;
}

void FigureDrawing::paint(QPainter& painter, QPointF topLeft, const QColor& accent) const {
    painter.save();
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ink = painter.pen().color();
    for (const QRectF& rule : m_rules) {
        painter.fillRect(rule.translated(topLeft), ink);
    }
    for (const Placed& cell : m_cells) {
        painter.setPen(cell.isAnswer ? accent : ink);
        cell.box.paint(painter, topLeft + cell.origin, m_fonts, accent);
    }
    painter.restore();
}

} // namespace polycalc::math
