#include "ui/input/history_recall.h"

#include "core/model/storage/store.h"
#include "ui/input/input_field.h"

namespace polycalc {

HistoryRecall::HistoryRecall(storage::Store& store, InputField& field)
    : QObject(&field), m_store(store), m_field(field) {
    field.installEventFilter(this);
}

bool HistoryRecall::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* press = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    if (press == nullptr || (press->key() != Qt::Key_Up && press->key() != Qt::Key_Down) ||
        press->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier | Qt::AltModifier)) {
        return false;
    }
    const bool goesBack = press->key() == Qt::Key_Up;
    const bool isBrowsing = m_position > 0 && m_texts.value(m_position) == m_field.text();
    if (!isBrowsing && m_field.textCursor().movePosition(goesBack ? QTextCursor::Up : QTextCursor::Down)) {
        return false;
    }
    if (!isBrowsing) {
        m_texts = m_store.earlierTexts(m_field.id());
        m_texts.removeAll(m_field.text());
        m_texts.prepend(m_field.text());
        m_position = 0;
    }
    m_position = std::clamp<qsizetype>(m_position + (goesBack ? 1 : -1), 0, m_texts.size() - 1);
    m_field.replaceText(m_texts.at(m_position));
    return true;
}

} // namespace polycalc
