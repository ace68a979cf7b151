#include "ui/result/number_line.h"

#include "core/syntax/trees.h"
#include "ui/math/paragraph.h"
#include "ui/theme.h"

#include <QPainter>

namespace polycalc {
namespace {

constexpr double dotRadius = 5;
constexpr double axisTop = dotRadius + 3;

math::Paragraph labelOf(const Expression& number, const QWidget& widget) {
    constexpr std::size_t maxTokens = 24;
    return math::inOneRow(number, math::Fonts(mathSizeFor(widget.font(), 1.25)), maxTokens);
}

} // namespace

NumberLine::NumberLine() {
    setAccessibleName(tr("Number line"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void NumberLine::setIntervals(const std::vector<Solution::Interval>& intervals) {
    constexpr std::size_t maxEnds = 6;
    m_ends.clear();
    m_isSolved = {false};
    const auto add = [this](const std::optional<Solution::Number>& number, bool isIncluded) {
        if (number && (m_ends.empty() || !isSame(m_ends.back().label, number->value))) {
            m_ends.push_back({number->value, isIncluded});
            m_isSolved.push_back(false);
        }
    };
    for (const auto& [from, to, includesFrom, includesTo] : intervals) {
        add(from, includesFrom);
        m_isSolved.back() = !from || !to || !isSame(from->value, to->value);
        add(to, includesTo);
    }
    setVisible(!intervals.empty() && m_ends.size() <= maxEnds);
    updateGeometry();
    update();
}

QSize NumberLine::minimumSizeHint() const {
    QSizeF label(2 * fontMetrics().height(), 0);
    for (const End& end : m_ends) {
        label = label.expandedTo(labelOf(end.label, *this).size());
    }
    return {qCeil((label.width() + 8) * static_cast<double>(m_ends.size() + 1)), qCeil(2 * axisTop + label.height())};
}

QSize NumberLine::sizeHint() const {
    return minimumSizeHint().expandedTo({18 * fontMetrics().height(), 0});
}

void NumberLine::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double step = width() / static_cast<double>(m_isSolved.size());
    const double arrow = 2 * dotRadius;
    painter.fillRect(QRectF(0, axisTop - 0.5, width(), 1), theme.quietText);
    for (std::size_t index = 0; index < m_isSolved.size(); ++index) {
        const double from = std::max(static_cast<double>(index) * step, arrow);
        const double to = std::min(static_cast<double>(index + 1) * step, width() - arrow);
        painter.fillRect(QRectF(from, axisTop - 2, m_isSolved[index] ? to - from : 0, 4), theme.accent);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.accent);
    for (const auto& [isSolved, tip, base] : {std::tuple<bool, double, double>(m_isSolved.front(), 0, arrow),
                                              {m_isSolved.back(), width(), width() - arrow}}) {
        if (isSolved) {
            painter.drawPolygon(
                QPolygonF({{tip, axisTop}, {base, axisTop - dotRadius - 1}, {base, axisTop + dotRadius + 1}}));
        }
    }
    double x = 0;
    for (const End& end : m_ends) {
        x += step;
        painter.setPen(QPen(theme.accent, 2));
        painter.setBrush(end.isIncluded ? theme.accent : theme.card);
        painter.drawEllipse(QPointF(x, axisTop), dotRadius, dotRadius);
        painter.setPen(theme.text);
        const math::Paragraph label = labelOf(end.label, *this);
        label.paint(painter, {x - label.size().width() / 2, 2 * axisTop}, rect());
    }
}

} // namespace polycalc
