#include "ui/math/typeset_label.h"

#include "ui/math/math_view.h"

#include <QPaintEvent>
#include <QPainter>

namespace polycalc {

TypesetLabel::TypesetLabel(Typeset typeset, double scale, QColor Theme::* ink)
    : m_typeset(std::move(typeset)), m_scale(scale), m_ink(ink) {
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

TypesetLabel::TypesetLabel(const steps::Sentence& sentence, QColor Theme::* ink)
    : TypesetLabel(
          [sentence](double width, const math::Fonts& fonts) { return math::paragraphOf(sentence, width, fonts); }, 1.3,
          ink) {
    setAccessibleName(math::spokenFormOf(sentence));
}

TypesetLabel::TypesetLabel(const Expression& expression, const std::vector<Path>& changed)
    : TypesetLabel(
          [expression, changed](double width, const math::Fonts& fonts) {
              return math::paragraphOf(expression, changed, width, fonts);
          },
          1.55, &Theme::text) {
    setAccessibleName(spokenFormOf(expression).trimmed());
}

void TypesetLabel::setBullet(const QString& bullet, QColor Theme::* ink) {
    m_bullet = bullet;
    m_bulletInk = ink;
    m_paragraphs.clear();
}

math::Paragraph& TypesetLabel::paragraphFor(int width) const {
    constexpr std::size_t maxKept = 4;
    constexpr int unbounded = 4000;
    const auto typeset = [this](int key, int room) -> math::Paragraph& {
        if (!m_paragraphs.contains(key)) {
            m_paragraphs.emplace(key,
                                 m_typeset(room, math::Fonts(mathSizeFor(font(), m_scale), atMathSize(font(), 1))));
        }
        return m_paragraphs.at(key);
    };
    if (m_paragraphs.size() > maxKept) {
        m_paragraphs.clear();
    }
    const int room = std::max(width - indent() - margin(), 4 * fontMetrics().height());
    math::Paragraph& inOneLine = typeset(0, unbounded);
    return inOneLine.size().width() <= room ? inOneLine : typeset(room, room);
}

int TypesetLabel::heightForWidth(int width) const {
    return qCeil(paragraphFor(width).size().height());
}

QSize TypesetLabel::sizeHint() const {
    const QSizeF size = paragraphFor(QWIDGETSIZE_MAX).size();
    return {indent() + qCeil(size.width()) + margin() + 1, qCeil(size.height())};
}

QSize TypesetLabel::minimumSizeHint() const {
    return {std::min(sizeHint().width(), 10 * fontMetrics().height()), sizeHint().height()};
}

void TypesetLabel::paintEvent(QPaintEvent* event) {
    const Theme theme = Theme::current();
    math::Paragraph& paragraph = paragraphFor(width());
    QPainter painter(this);
    painter.setPen(theme.*m_bulletInk);
    painter.drawText(QPointF(0, paragraph.firstBaseline()), m_bullet);
    painter.setPen(theme.*m_ink);
    paragraph.setColourOfNames(theme.accent);
    paragraph.setTint(theme.accentTint);
    paragraph.paint(painter, QPointF(indent(), 0), event->rect());
}

void TypesetLabel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        m_paragraphs.clear();
    }
    QWidget::changeEvent(event);
}

} // namespace polycalc
