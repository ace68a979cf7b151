#include "ui/worksheet/page_blocks.h"

#include "ui/math/figure_drawing.h"
#include "ui/plot/plot_painter.h"

#include <QFontMetricsF>
#include <QGuiApplication>
#include <QPainter>

namespace polycalc::pages {
namespace {

constexpr double numberWidth = 32;
constexpr double stepIndent = 14;
constexpr std::size_t allTokens = SIZE_MAX;

/// The words are in the typeface of the mathematics, as in a book.
math::Fonts bookFonts(int mathSize, int proseSize, bool isBold = false) {
    QFont prose = math::Fonts(proseSize).font({});
    prose.setBold(isBold);
    prose.setHintingPreference(QFont::PreferNoHinting);
    return math::Fonts(mathSize, prose);
}

const QFont& proseOf(const math::Fonts& fonts) {
    return fonts.font({math::Fonts::Size::Prose});
}

void append(Blocks& blocks, Blocks more) {
    std::ranges::move(more, std::back_inserter(blocks));
}

/// The second is painted over the first, so far to the right.
Block beside(const Block& left, const Block& right, double shift) {
    return {std::max(left.height, right.height), [left, right, shift](QPainter& painter) {
                paintAt({}, left, painter);
                paintAt({shift, 0}, right, painter);
            }};
}

/// One line of words that ends at `right`.
Block flushRight(const QString& text, const QFont& font, QPointF right, const QColor& ink) {
    const QPointF start = right - QPointF(QFontMetricsF(font).horizontalAdvance(text), 0);
    return {0, [=](QPainter& painter) {
                painter.setPen(ink);
                painter.setFont(font);
                painter.drawText(start, text);
            }};
}

Block rule(double width, double thickness, const QColor& ink) {
    return {thickness, [=](QPainter& painter) { painter.fillRect(QRectF(0, 0, width, thickness), ink); }};
}

} // namespace

Block stacked(Blocks blocks) {
    double height = 0;
    std::ranges::for_each(blocks, [&height](const Block& each) { height += each.gapAbove + each.height; });
    return {height, [blocks = std::move(blocks)](QPainter& painter) {
                for (double top = 0; const Block& block : blocks) {
                    paintAt({0, top + block.gapAbove}, block, painter);
                    top += block.gapAbove + block.height;
                }
            }};
}

void paintAt(QPointF corner, const Block& block, QPainter& painter) {
    painter.save();
    painter.translate(corner);
    block.paint(painter);
    painter.restore();
}

BlockSetter::BlockSetter()
    : m_body(bookFonts(16, 15)), m_bold(bookFonts(16, 15, true)), m_small(bookFonts(14, 13)),
      m_title(bookFonts(26, 24, true)) {
    m_theme.quietText = m_theme.quietText.darker(160); // to survive a photocopier
}

Block BlockSetter::header(const outline::Part& part, double width) const {
    Blocks blocks;
    if (part.hasNameLine) {
        const auto blank = [this](const QString& label, double length) {
            const math::Paragraph text = math::paragraphOf(Message({}, label.toStdString()), length, m_body);
            const double start = text.size().width() + 6;
            Block line = rule(length - start, 0.7, m_theme.text);
            line.gapAbove = text.firstBaseline() + 1;
            return beside(stacked(lines(text, 0, m_theme.text)), stacked({line}), start);
        };
        blocks.push_back(beside(blank(outline::Words::name(), 0.64 * width),
                                blank(outline::Words::date(), 0.32 * width), 0.68 * width));
        blocks.push_back({12});
    }
    if (!part.title.isEmpty()) {
        const double labelWidth = QFontMetricsF(proseOf(m_body)).horizontalAdvance(part.label);
        const math::Paragraph title =
            math::paragraphOf(Message({}, part.title.toStdString()), width - labelWidth - columnGap, m_title);
        blocks.push_back(flushRight(part.label, proseOf(m_body), {width, title.firstBaseline()}, m_theme.text));
        append(blocks, lines(title, 0, m_theme.text));
        blocks.insert(blocks.end(), {{2}, rule(width, 1.4, m_theme.accent), {14}});
    }
    return stacked(std::move(blocks));
}

Block BlockSetter::footer(const QString& left, const QString& right, double width) const {
    const math::Paragraph text = math::paragraphOf(Message({}, left.toStdString()), width, m_small);
    return beside(stacked(lines(text, 0, m_theme.quietText)),
                  flushRight(right, proseOf(m_small), {width, text.firstBaseline()}, m_theme.quietText), 0);
}

Blocks BlockSetter::instruction(const steps::Sentence& sentence, double width) const {
    return lines(math::paragraphOf(sentence, width, m_bold, allTokens), 0, m_theme.text);
}

Blocks BlockSetter::row(const outline::Row& row, QSizeF column) const {
    Blocks blocks;
    if (row.size() == 1) {
        blocks = entry(row.front(), column);
    } else {
        const QSizeF half((column.width() - columnGap) / 2, column.height());
        // The two numbers share a baseline, even where one question is a fraction.
        const double lift = paragraph(row[0].head.front(), half.width() - numberWidth).firstBaseline() -
                            paragraph(row[1].head.front(), half.width() - numberWidth).firstBaseline();
        const auto cell = [&](const outline::Entry& each, double drop) {
            Blocks parts = entry(each, half);
            parts.front().gapAbove = std::max(drop, 0.0);
            return stacked(std::move(parts));
        };
        blocks = {beside(cell(row[0], -lift), cell(row[1], lift), half.width() + columnGap)};
    }
    blocks.front().gapAbove = row.front().isWorked() ? 13 : 10;
    return blocks;
}

Blocks BlockSetter::entry(const outline::Entry& entry, QSizeF column) const {
    const double width = column.width() - numberWidth;
    Blocks blocks;
    for (const outline::Line& line : entry.head) {
        const math::Paragraph text = paragraph(line, width);
        if (blocks.empty()) {
            blocks.push_back(flushRight(QStringLiteral("%1.").arg(entry.number), proseOf(m_bold),
                                        {numberWidth - 8, text.firstBaseline()}, m_theme.accent));
        }
        append(blocks, lines(text, numberWidth, m_theme.text));
    }
    if (entry.scene != nullptr) {
        blocks.push_back(plot(*entry.scene, width));
    }
    std::ranges::for_each(blocks, [](Block& each) { each.staysWithNext = true; });
    for (const outline::Passage& each : outline::passagesOf(entry)) {
        append(blocks, passage(each, column));
    }
    blocks.back().staysWithNext = true;
    for (const outline::Line& line : entry.foot) {
        append(blocks, lines(paragraph(line, width), numberWidth, m_theme.text));
    }
    blocks.back().staysWithNext = false;
    return blocks;
}

Blocks BlockSetter::passage(const outline::Passage& passage, QSizeF column) const {
    constexpr int deepest = 4;
    const double indent = numberWidth + stepIndent * std::min(passage.depth, deepest);
    const double width = column.width() - indent;
    Blocks blocks = {{.gapAbove = 2, .staysWithNext = true}};
    if (passage.sentence) {
        append(blocks,
               lines(math::paragraphOf(*passage.sentence, width, m_small, allTokens), indent, m_theme.quietText));
    }
    if (passage.line) {
        // A fraction that is a little too wide reads better in smaller type than with a slash.
        const double room = width - stepIndent;
        math::Paragraph line = math::paragraphOf(*passage.line, passage.changed, 1.5 * room, m_small, allTokens);
        line.setWidth(room);
        const double scale = std::min(1.0, room / line.size().width());
        append(blocks, lines(std::move(line), indent + stepIndent, m_theme.text, scale));
    }
    if (!passage.table.empty()) {
        blocks.push_back(figure({.title = {}, .caption = {}, .rows = passage.table}, column));
    }
    blocks.back().staysWithNext = !passage.sentence && passage.line;
    return blocks;
}

math::Paragraph BlockSetter::paragraph(const outline::Line& line, double width) const {
    const std::string words = line.words.toStdString();
    if (!line.formula) {
        return math::paragraphOf(Message({}, words), width, m_small);
    }
    return words.empty() ? math::paragraphOf(*line.formula, {}, width, m_body, allTokens)
                         : math::paragraphOf({Message({}, words + "  %1"), {*line.formula}}, width, m_body, allTokens);
}

/// A block for each line, so that a formula can go on over the foot of a page if no page could hold it.
Blocks BlockSetter::lines(math::Paragraph text, double indent, const QColor& ink, double scale) const {
    text.setColourOfNames(m_theme.accent);
    text.setTint(m_theme.accentTint);
    const auto shared = std::make_shared<const math::Paragraph>(std::move(text));
    Blocks blocks(shared->lineCount());
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        blocks[index] = {.height = scale * shared->heightOfLine(index),
                         .paint =
                             [=](QPainter& painter) {
                                 painter.setPen(ink);
                                 painter.scale(scale, scale);
                                 shared->paintLine(index, painter, {indent / scale, 0});
                             },
                         .staysWithNext = true};
    }
    return blocks;
}

Block BlockSetter::figure(const steps::Figure& figure, QSizeF column) const {
    const auto drawing = std::make_shared<const math::FigureDrawing>(figure, m_small);
    const QSizeF size = drawing->size();
    const double scale =
        std::min({1.0, (column.width() - numberWidth) / size.width(), 0.8 * column.height() / size.height()});
    return {.height = scale * size.height() + 4,
            .paint =
                [drawing, scale, theme = m_theme](QPainter& painter) {
                    painter.translate(numberWidth, 0);
                    painter.scale(scale, scale);
                    painter.setPen(theme.text);
                    drawing->paint(painter, {}, theme.accentTint);
                },
            .gapAbove = 3};
}

Block BlockSetter::plot(const plot::Scene& scene, double width) const {
    constexpr double widest = 276;
    constexpr double labelSize = 11;
    // A plot's labels follow the window's zoom, which must not show on paper.
    const double scale = labelSize / mathSizeFor(QGuiApplication::font(), 1);
    const QSizeF size = QSizeF(1, 0.55) * std::min(width, widest);
    const plot::View view = outline::viewOf(scene, size.width() / scale, size.height() / scale);
    const auto drawn = std::make_shared<const std::pair<plot::Scene, plot::Frame>>(scene, plot::frameOf(scene, view));
    // A legend hides much of so small a plot, so it is there only for a curve that the question does not give.
    const bool hasLegend = std::ranges::any_of(scene.curves, [](const auto& each) {
        return each.role == plot::Role::Result || each.role == plot::Role::Tangent;
    });
    return {.height = size.height() + 6,
            .paint =
                [drawn, view, scale, hasLegend, theme = m_theme](QPainter& painter) {
                    painter.translate(numberWidth, 0);
                    painter.scale(scale, scale);
                    PlotPicture{drawn->first, drawn->second, view, theme, {}, hasLegend}.paint(painter);
                    painter.setPen(theme.border);
                    painter.drawRect(QRectF(0, 0, view.width, view.height));
                },
            .gapAbove = 5};
}

} // namespace polycalc::pages
