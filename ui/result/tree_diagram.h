#pragma once

#include "ui/math/paragraph.h"

#include <QWidget>

namespace polycalc {

/// Draws the value of the `tree` operation from the top down.
class TreeDiagram : public QWidget {
    Q_OBJECT

public:
    TreeDiagram();

    /// A larger one is better read as text.
    static bool canDraw(const Expression& tree);
    void setTree(const Expression& tree);

    QSize sizeHint() const override { return m_size; }
    QSize minimumSizeHint() const override { return m_size; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Item {
        QRectF area;
        QString name;
        std::optional<math::Paragraph> leaf;
        std::vector<std::size_t> children;
    };

    /// Places a subtree from `left` on, and moves `left` past it.
    std::size_t place(Node node, double top, double& left);

    std::vector<Item> m_items;
    QSize m_size;
};

} // namespace polycalc
