#include "ui/math/math_button.h"

#include "ui/controls.h"
#include "ui/theme.h"

#include <QPainter>

namespace polycalc {
namespace {

constexpr int padding = 10;

} // namespace

MathButton::MathButton() {
    controls::setRole(*this, controls::Role::Key);
    setFocusPolicy(Qt::TabFocus);
    setAutoDefault(true);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
}

void MathButton::setContent(const QString& caption, const std::optional<Expression>& expression) {
    constexpr std::size_t maxTokens = 48;
    m_caption = caption;
    m_math.reset();
    if (expression) {
        m_math = math::inOneRow(*expression, math::Fonts(mathSizeFor(font(), 1.3)), maxTokens);
    }
    updateGeometry();
    update();
}

int MathButton::captionWidth() const {
    return m_caption.isEmpty() ? 0 : fontMetrics().horizontalAdvance(m_caption) + (m_math ? padding : 0);
}

QSize MathButton::sizeHint() const {
    const QSizeF math = m_math ? m_math->size() : QSizeF(0, 0);
    return {captionWidth() + qCeil(math.width()) + 2 * padding,
            std::max(qCeil(math.height()), fontMetrics().height() + 6) + 4};
}

void MathButton::paintEvent(QPaintEvent* event) {
    QPushButton::paintEvent(event);
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.setClipRect(rect().adjusted(2, 0, -2, 0));
    const double top = m_math ? (height() - qCeil(m_math->size().height())) / 2.0 : 0;
    const double baseline = m_math ? top + m_math->firstBaseline() : (height() + fontMetrics().capHeight()) / 2.0;
    painter.setPen(m_math ? theme.quietText : theme.text);
    painter.drawText(QPointF(padding, baseline), m_caption);
    if (m_math) {
        painter.setPen(theme.text);
        m_math->paint(painter, QPointF(padding + captionWidth(), top), rect());
    }
}

} // namespace polycalc
