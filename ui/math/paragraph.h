#pragma once

#include "ui/math/measure.h"

#include <QColor>

namespace polycalc::math {

/// Atoms set in lines, ready for the third pass: painting, on any paint device.
class Paragraph {
public:
    struct Selection {
        TokenStream::Range tokens;
        QColor background;
        QColor ink;
    };

    /// There must be at least one atom.
    Paragraph(std::vector<Atom> atoms, double width, Fonts fonts);
    Paragraph(const TokenStream& stream, std::size_t index, double width, const Fonts& fonts);
    /// A short expression; a long one ends in … after about `maxTokens` tokens.
    static Paragraph of(const Expression& expression, double width, const Fonts& fonts, std::size_t maxTokens = 1500);

    /// Breaks the lines anew, which is much quicker than measuring the text again.
    void setWidth(double width);

    QSizeF size() const { return m_size; }
    std::size_t lineCount() const { return m_lines.size(); }
    double heightOfLine(std::size_t index) const { return m_lines[index].bottom - m_lines[index].top; }
    double firstBaseline() const { return m_lines.front().baseline; }

    /// Without it, they have the colour of the rest.
    void setColourOfNames(const QColor& colour) { m_colourOfNames = colour; }
    /// The background of what has changed.
    void setTint(const QColor& colour) { m_tint = colour; }

    /// The token of the atom nearest to the point.
    std::size_t tokenAt(QPointF point) const;

    /// Paints the lines that meet `visible`, in the colour of the painter's pen.
    void paint(QPainter& painter, QPointF topLeft, const QRectF& visible,
               const std::optional<Selection>& selection = {}) const;
    /// One line alone, with its own top left corner there.
    void paintLine(std::size_t index, QPainter& painter, QPointF topLeft,
                   const std::optional<Selection>& selection = {}) const;

private:
    struct Line {
        TokenStream::Range atoms;
        double top;
        double baseline;
        double bottom;
    };

    Fonts m_fonts;
    QColor m_colourOfNames;
    QColor m_tint = Qt::transparent;
    std::vector<Atom> m_atoms;
    std::vector<Line> m_lines;
    QSizeF m_size;
};

/// With no line breaks, and cut short after so many tokens.
Paragraph inOneRow(const Expression& expression, const Fonts& fonts, std::size_t maxTokens = 100);

} // namespace polycalc::math
