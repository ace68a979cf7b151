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
            const Placed& placed = m_cells.emplace_back(Placed{boxOf(row[column], fonts), row[column].step});
            widths.at(column) = std::max(widths.at(column), std::ceil(placed.box.width) + 2 * gap);
        }
    }
    auto cell = m_cells.begin();
    for (std::size_t index = 0; index < figure.rows.size(); ++index) {
        const std::vector<steps::Cell>& row = figure.rows[index];
        const std::vector<steps::Cell>& below = figure.rows[std::min(index + 1, figure.rows.size() - 1)];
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
            decorate(row[column], {right - widths[column], top, widths[column], bottom - top}, below.at(column).step);
        }
        m_size = {right + gap, bottom};
    }
    m_size.rheight() += 1;
}

void FigureDrawing::decorate(const steps::Cell& cell, const QRectF& area, std::size_t stepBelow) {
    if (cell.isRuledBelow) {
        // The bar of a long division stands before there is a quotient on it.
        m_rules.push_back({{area.left(), area.bottom(), area.width(), 1}, std::min(cell.step, stepBelow)});
    }
    if (cell.isRuledRight) {
        m_rules.push_back({{area.right(), area.top(), 1, area.height()}, cell.step});
    }
    if (cell.isAnswer && cell.math) {
        m_tints.push_back({area.adjusted(0, 2, 0, -1), cell.step});
    }
}

void FigureDrawing::paint(QPainter& painter, QPointF topLeft, const QColor& tint, std::size_t revealedSteps) const {
    painter.save();
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ink = painter.pen().color();
    const auto revealed = [revealedSteps](const std::vector<Area>& areas) {
        std::vector<QRectF> rects;
        for (const Area& area : areas) {
            if (area.step <= revealedSteps) {
                rects.push_back(area.rect);
            }
        }
        return rects;
    };
    paintTints(painter, revealed(m_tints), topLeft, m_fonts.em(), tint);
    for (const QRectF& rule : revealed(m_rules)) {
        painter.fillRect(rule.translated(topLeft), ink);
    }
    for (const Placed& cell : m_cells) {
        if (cell.step <= revealedSteps) {
            cell.box.paint(painter, topLeft + cell.origin, m_fonts, ink);
        }
    }
    painter.restore();
}

} // namespace polycalc::math
