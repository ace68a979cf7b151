#include "ui/math/paragraph.h"

#include "ui/math/line_breaker.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace polycalc::math {

Paragraph::Paragraph(const TokenStream& stream, std::size_t index, double width, const Fonts& fonts)
    : Paragraph(measure(stream, stream.paragraph(index), fonts), width, fonts) {}

Paragraph::Paragraph(std::vector<Atom> atoms, double width, Fonts fonts)
    : m_fonts(std::move(fonts)), m_atoms(std::move(atoms)) {
    setWidth(width);
}

void Paragraph::setWidth(double width) {
    m_lines.clear();
    m_size = {0, 0};
    const std::vector<std::size_t> starts = lineStarts(m_atoms, width);
    const double padding = 0.1 * m_fonts.em();
    for (std::size_t line = 0; line < starts.size(); ++line) {
        const TokenStream::Range range{starts[line], line + 1 < starts.size() ? starts[line + 1] : m_atoms.size()};
        // Room for an exponent is always kept, so that typing one moves nothing.
        Box extent{.ascent = 0.92 * m_fonts.em()};
        for (std::size_t atom = range.begin; atom < range.end; ++atom) {
            const Box& box = m_atoms[atom].box;
            extent.append({box.width, box.ascent, box.descent});
        }
        const double baseline = m_size.height() + std::ceil(extent.ascent + padding);
        m_lines.push_back({range, m_size.height(), baseline, baseline + std::ceil(extent.descent + padding)});
        m_size = {std::max(m_size.width(), extent.width), m_lines.back().bottom};
    }
}

Paragraph Paragraph::of(const Expression& expression, double width, const Fonts& fonts, std::size_t maxTokens) {
    return {TokenStream(expression, width / fonts.em() - 2, maxTokens), 0, width, fonts};
}

std::size_t Paragraph::tokenAt(QPointF point) const {
    const auto line = std::find_if(m_lines.begin(), m_lines.end() - 1,
                                   [&point](const Line& each) { return point.y() < each.bottom; });
    std::size_t atom = line->atoms.begin;
    for (double right = m_atoms[atom].box.width; right < point.x() && atom + 1 < line->atoms.end;) {
        right += m_atoms[++atom].box.width;
    }
    return m_atoms[atom].token;
}

void Paragraph::paint(QPainter& painter, QPointF topLeft, const QRectF& visible,
                      const std::optional<Selection>& selection) const {
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        const Line& line = m_lines[index];
        if (topLeft.y() + line.bottom >= visible.top() && topLeft.y() + line.top <= visible.bottom()) {
            paintLine(index, painter, topLeft + QPointF(0, line.top), selection);
        }
    }
}

void Paragraph::paintLine(std::size_t index, QPainter& painter, QPointF topLeft,
                          const std::optional<Selection>& selection) const {
    painter.save();
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ink = painter.pen().color();
    const Line& line = m_lines[index];
    const double baseline = topLeft.y() + line.baseline - line.top;
    Box behind;
    for (std::size_t position = line.atoms.begin; position < line.atoms.end; ++position) {
        behind.append({.width = m_atoms[position].box.width, .tints = m_atoms[position].box.tints});
    }
    paintTints(painter, behind.tints, {topLeft.x(), baseline}, m_fonts.em(), m_tint);
    double x = topLeft.x();
    for (std::size_t position = line.atoms.begin; position < line.atoms.end; ++position) {
        const Atom& atom = m_atoms[position];
        painter.setPen(ink);
        if (selection && atom.token >= selection->tokens.begin && atom.token < selection->tokens.end) {
            const double left = std::round(x);
            painter.fillRect(QRectF(left, topLeft.y(), std::round(x + atom.box.width) - left, heightOfLine(index)),
                             selection->background);
            painter.setPen(selection->ink);
        }
        atom.box.paint(painter, {x, baseline}, m_fonts,
                       m_colourOfNames.isValid() ? m_colourOfNames : painter.pen().color());
        x += atom.box.width;
    }
    painter.restore();
}

Paragraph inOneRow(const Expression& expression, const Fonts& fonts, std::size_t maxTokens) {
    constexpr double anyWidth = 10'000;
    return Paragraph::of(expression, anyWidth, fonts, maxTokens);
}

} // namespace polycalc::math
