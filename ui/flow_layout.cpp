#include "ui/flow_layout.h"

#include <QStyle>
#include <QWidget>

namespace polycalc {
namespace {

constexpr int widestRowGap = 6;

QSize sizeFor(const QLayoutItem& item, int wholeRow, int restOfRow) {
    const QSize wanted = item.sizeHint();
    if (!item.hasHeightForWidth()) {
        return wanted.boundedTo({wholeRow, QWIDGETSIZE_MAX});
    }
    const int least = item.widget() ? item.widget()->minimumWidth() : 0;
    const int width = std::min(wanted.width(), least > 0 && least <= restOfRow ? restOfRow : wholeRow);
    return {width, item.heightForWidth(width)};
}

} // namespace

FlowLayout::FlowLayout(int gap, std::initializer_list<QWidget*> widgets) {
    setContentsMargins({});
    QLayout::setSpacing(gap);
    for (QWidget* widget : widgets) {
        addWidget(widget);
    }
}

QLayoutItem* FlowLayout::itemAt(int index) const {
    return index >= 0 && index < count() ? m_items[static_cast<std::size_t>(index)].get() : nullptr;
}

QLayoutItem* FlowLayout::takeAt(int index) {
    if (itemAt(index) == nullptr) {
        return nullptr;
    }
    QLayoutItem* item = m_items[static_cast<std::size_t>(index)].release();
    m_items.erase(m_items.begin() + index);
    return item;
}

std::vector<std::pair<QLayoutItem*, QRect>> FlowLayout::places(int width) const {
    std::vector<std::pair<QLayoutItem*, QRect>> places;
    std::size_t rowStart = 0;
    QRect row;
    for (int position = 0; const auto& item : m_items) {
        const int gap = std::ranges::count(m_groupStarts, position++) > 0 ? 4 * spacing() : spacing();
        if (item->isEmpty()) {
            continue;
        }
        int left = places.empty() ? 0 : row.width() + gap;
        const QSize size = sizeFor(*item, std::max(width, 1), width - left);
        if (left > 0 && left + size.width() > width) {
            rowStart = places.size();
            row = QRect(0, row.top() + row.height() + std::min(spacing(), widestRowGap), 0, 0);
            left = 0;
        }
        left = std::ranges::count(m_atEnd, item->widget()) > 0 ? width - size.width() : left;
        row.setSize({left + size.width(), std::max(row.height(), size.height())});
        places.emplace_back(item.get(), QRect(QPoint(left, 0), size));
        for (std::size_t index = rowStart; index < places.size(); ++index) {
            places[index].second.moveTop(row.top() + (row.height() - places[index].second.height()) / 2);
        }
    }
    return places;
}

int FlowLayout::heightForWidth(int width) const {
    int height = 0;
    for (const auto& [item, place] : places(width)) {
        height = std::max(height, place.bottom() + 1);
    }
    return height;
}

QSize FlowLayout::sizeHint() const {
    QSize size(0, 0);
    for (const auto& item : m_items) {
        if (!item->isEmpty()) {
            const QSize wanted = item->sizeHint();
            size = {size.width() + (size.isNull() ? 0 : spacing()) + wanted.width(),
                    std::max(size.height(), wanted.height())};
        }
    }
    return size;
}

QSize FlowLayout::minimumSize() const {
    QSize size(0, 0);
    for (const auto& item : m_items) {
        size = size.expandedTo(item->minimumSize());
    }
    return size;
}

void FlowLayout::setGeometry(const QRect& area) {
    QLayout::setGeometry(area);
    const QPoint corner = area.topLeft() + QPoint(0, std::max(0, area.height() - heightForWidth(area.width())) / 2);
    for (const auto& [item, place] : places(area.width())) {
        item->setGeometry(QStyle::visualRect(parentWidget()->layoutDirection(), area, place.translated(corner)));
    }
}

} // namespace polycalc
