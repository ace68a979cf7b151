#pragma once

#include "core/syntax/expression.h"

#include <QStyledItemDelegate>
#include <functional>

class QListView;

namespace polycalc {

/// Paints each row of a list as lines of mathematics, cut short with … where they do not fit.
class TypesetDelegate : public QStyledItemDelegate {
public:
    struct Line {
        QString words;
        Expression formula;
        bool isQuiet = false;
    };

    /// Every row has the same number of lines, and so the same height.
    TypesetDelegate(int lineCount, std::function<std::vector<Line>(const QModelIndex&)> linesOf, QObject* parent);

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    int m_lineCount;
    std::function<std::vector<Line>(const QModelIndex&)> m_linesOf;
};

void setUpTypesetList(QListView& list, int lineCount,
                      std::function<std::vector<TypesetDelegate::Line>(const QModelIndex&)> linesOf);

} // namespace polycalc
