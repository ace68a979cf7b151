#include "ui/input/typing_redirect.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QPlainTextEdit>

namespace polycalc {
namespace {

bool usesLetters(QObject* object) {
    return qobject_cast<QPlainTextEdit*>(object) != nullptr || qobject_cast<QLineEdit*>(object) != nullptr ||
           qobject_cast<QAbstractSpinBox*>(object) != nullptr || qobject_cast<QMenuBar*>(object) != nullptr;
}

/// Space presses buttons. AltGr comes as Ctrl with Alt on some systems.
bool isTyping(const QKeyEvent& key) {
    const Qt::KeyboardModifiers held = key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    const bool isCharacter = !key.text().isEmpty() && key.text().front().isPrint() && key.key() != Qt::Key_Space;
    return (isCharacter || key.key() == Qt::Key_Backspace) &&
           (!held || held == (Qt::ControlModifier | Qt::AltModifier));
}

/// It watches only the widget with the focus, and sees a key before a list can take it for a search.
class TypingRedirect : public QObject {
public:
    explicit TypingRedirect(QWidget& field) : QObject(&field), m_field(field) {
        connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*old*/, QWidget* now) {
            if (now != nullptr && now->window() == m_field.window() && !usesLetters(now)) {
                now->installEventFilter(this);
            }
        });
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        auto* key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
        if (key == nullptr || watched != m_field.window()->focusWidget() || !isTyping(*key)) {
            return false;
        }
        m_field.setFocus();
        QApplication::sendEvent(&m_field, key);
        return true;
    }

private:
    QWidget& m_field;
};

} // namespace

void redirectTypingTo(QWidget& field) {
    new TypingRedirect(field);
}

} // namespace polycalc
