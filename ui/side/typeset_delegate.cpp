#include "ui/side/typeset_delegate.h"

#include "ui/controls.h"
#include "ui/math/paragraph.h"
#include "ui/theme.h"

#include <QListView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace polycalc {
namespace {

constexpr int rowPadding = 7;

math::Paragraph fitted(const Expression& formula, double width, const math::Fonts& fonts) {
    constexpr double oneRow = 100'000;
    for (std::size_t tokens = 48;; tokens = tokens * 4 / 5) {
        math::Paragraph text = math::Paragraph::of(formula, oneRow, fonts, tokens);
        if (text.size().width() <= width || tokens <= 1) {
            return text;
        }
    }
}

class TypesetDelegate : public QStyledItemDelegate {
public:
    TypesetDelegate(int lineCount, LinesOfRow linesOf, QObject* parent)
        : QStyledItemDelegate(parent), m_lineCount(lineCount), m_linesOf(std::move(linesOf)) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {1, qRound((m_lineCount * 2.35 + 0.9) * QFontInfo(option.font).pixelSize())};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme theme = Theme::current();
        const QRectF area = QRectF(option.rect).adjusted(1, 1, -1, -1);
        painter->save();
        painter->setClipRect(option.rect);
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? QPen(theme.accent) : Qt::NoPen);
        painter->setBrush(option.state.testFlag(QStyle::State_Selected) ? QBrush(theme.accentTint) : QBrush());
        painter->drawRoundedRect(area, 6, 6);

        const std::vector<TypesetLine> lines = m_linesOf(index);
        std::vector<math::Paragraph> texts;
        const auto indentOf = [&option](const TypesetLine& line) {
            return rowPadding + (line.words.isEmpty() ? 0 : option.fontMetrics.horizontalAdvance(line.words + u' '));
        };
        double height = 0;
        for (const TypesetLine& line : lines) {
            const math::Fonts fonts(qRound(QFontInfo(option.font).pixelSize() * (line.isQuiet ? 1.15 : 1.35)));
            height += texts.emplace_back(fitted(line.formula, area.width() - indentOf(line) - rowPadding, fonts))
                          .size()
                          .height();
        }
        double top = std::round(area.center().y() - height / 2);
        for (std::size_t line = 0; line < lines.size(); ++line) {
            const bool isQuiet = lines[line].isQuiet && !option.state.testFlag(QStyle::State_Selected);
            painter->setPen(isQuiet ? theme.quietText : theme.text);
            painter->setFont(option.font);
            painter->drawText(QPointF(area.left() + rowPadding, top + texts[line].firstBaseline()), lines[line].words);
            texts[line].setColourOfNames(theme.accent);
            texts[line].paint(*painter, {area.left() + indentOf(lines[line]), top}, area);
            top += texts[line].size().height();
        }
        painter->restore();
    }

private:
    int m_lineCount;
    LinesOfRow m_linesOf;
};

} // namespace

void setUpTypesetList(QListView& list, int lineCount, LinesOfRow linesOf) {
    controls::setRole(list, controls::Role::Plain);
    list.setItemDelegate(new TypesetDelegate(lineCount, std::move(linesOf), &list));
    list.setUniformItemSizes(true);
    list.setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list.setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

} // namespace polycalc
