#include "ui/result/tree_diagram.h"

#include "ui/math/math_view.h"
#include "ui/theme.h"

#include <QPaintEvent>
#include <QPainter>

namespace polycalc {
namespace {

QString nameOfNode(std::string_view word) {
    const std::map<std::string_view, QString> names = {
        {"Sum", TreeDiagram::tr("Sum")},           {"Product", TreeDiagram::tr("Product")},
        {"Negative", TreeDiagram::tr("Negative")}, {"Reciprocal", TreeDiagram::tr("Reciprocal")},
        {"Power", TreeDiagram::tr("Power")},       {"Constant", TreeDiagram::tr("Constant")},
        {"Symbol", TreeDiagram::tr("Symbol")}};
    return names.at(word);
}

} // namespace

TreeDiagram::TreeDiagram() {
    setAccessibleName(tr("Tree diagram"));
}

bool TreeDiagram::canDraw(const Expression& tree) {
    constexpr std::size_t maxWeight = 3000;
    return tree.weight() <= maxWeight && tree.root().is(Kind::Call);
}

void TreeDiagram::setTree(const Expression& tree) {
    m_items.clear();
    double left = 1;
    place(tree.root(), 1, left);
    m_size = {qCeil(left), 0};
    for (const Item& item : m_items) {
        m_size.setHeight(std::max(m_size.height(), qCeil(item.area.bottom()) + 2));
    }
    setAccessibleDescription(spokenFormOf(tree));
    updateGeometry();
    update();
}

std::size_t TreeDiagram::place(Node node, double top, double& left) {
    constexpr double oneLine = 10'000;
    const double line = fontMetrics().height();
    Item item{.area = {}, .name = nameOfNode(node[0].text()), .leaf = {}, .children = {}};
    QSizeF size(fontMetrics().horizontalAdvance(item.name) + line, line + 6);
    const double start = left;
    if (!node[1].is(Kind::Call)) {
        const auto& leaf = item.leaf.emplace(
            math::Paragraph::of(Expression(node[1]), oneLine, math::Fonts(mathSizeFor(font(), 1.35)), 12));
        size = {std::max(size.width() - line, leaf.size().width()), line + leaf.size().height()};
    } else {
        for (std::size_t position = 1; position < node.size(); ++position) {
            item.children.push_back(place(node[position], top + 2.3 * line, left));
        }
    }
    const double middle =
        item.children.empty()
            ? start
            : (m_items[item.children.front()].area.center().x() + m_items[item.children.back()].area.center().x()) / 2;
    item.area = QRectF(QPointF(std::round(std::max(start, middle - size.width() / 2)), std::round(top)), size);
    left = std::max(left, item.area.right() + 0.6 * line);
    m_items.push_back(std::move(item));
    return m_items.size() - 1;
}

void TreeDiagram::paintEvent(QPaintEvent* event) {
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Item& item : m_items) {
        const QRectF& area = item.area;
        painter.setPen(theme.border);
        for (const std::size_t child : item.children) {
            const QRectF& below = m_items[child].area;
            painter.drawLine(QPointF(area.center().x(), area.bottom()), QPointF(below.center().x(), below.top()));
        }
        if (item.leaf) {
            painter.setPen(theme.quietText);
            painter.drawText(area, Qt::AlignHCenter | Qt::AlignTop, item.name);
            painter.setPen(theme.text);
            const QSizeF size = item.leaf->size();
            item.leaf->paint(painter, {area.center().x() - size.width() / 2, area.bottom() - size.height()},
                             event->rect());
        } else {
            painter.setPen(Qt::NoPen);
            painter.setBrush(theme.accentTint);
            painter.drawRoundedRect(area, 6, 6);
            painter.setPen(theme.text);
            painter.drawText(area, Qt::AlignCenter, item.name);
        }
    }
}

} // namespace polycalc
