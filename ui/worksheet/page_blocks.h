#pragma once

#include "ui/math/prose.h"
#include "ui/theme.h"
#include "ui/worksheet/worksheet_outline.h"

#include <functional>

/// A worksheet's parts, typeset. All lengths are in 96ths of an inch.
namespace polycalc::pages {

constexpr double unitsPerMillimetre = 96 / 25.4;
constexpr double columnGap = 26;

/// A strip that no break of a page or a column divides.
struct Block {
    double height = 0;
    /// With its top left corner at the origin. It owns all that it uses.
    std::function<void(QPainter&)> paint = [](QPainter&) {};
    /// It is left out at the top of a column.
    double gapAbove = 0;
    bool staysWithNext = false;
    /// It is put above the block if that starts a column.
    std::shared_ptr<const Block> reminder{};
};

using Blocks = std::vector<Block>;

/// One under the other, as one.
Block stacked(Blocks blocks);
void paintAt(QPointF corner, const Block& block, QPainter& painter);

/// Belongs to one thread.
class BlockSetter {
public:
    BlockSetter();

    /// The title, and the line for name and date.
    Block header(const outline::Part& part, double width) const;
    Block footer(const QString& left, const QString& right, double width) const;
    Blocks instruction(const steps::Sentence& sentence, double width) const;
    /// A figure that is larger than the column is scaled down.
    Blocks row(const outline::Row& row, QSizeF column) const;

private:
    Blocks entry(const outline::Entry& entry, QSizeF column) const;
    Blocks passage(const outline::Passage& passage, QSizeF column) const;
    math::Paragraph paragraph(const outline::Line& line, double width) const;
    Blocks lines(math::Paragraph text, double indent, const QColor& ink, double scale = 1) const;
    Block figure(const steps::Figure& figure, QSizeF column) const;
    Block plot(const plot::Scene& scene, double width) const;

    Theme m_theme = Theme::onPaper();
    math::Fonts m_body;
    math::Fonts m_bold;
    math::Fonts m_small;
    math::Fonts m_title;
};

} // namespace polycalc::pages
