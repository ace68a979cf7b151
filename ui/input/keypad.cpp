#include "ui/input/keypad.h"

#include "ui/controls.h"
#include "ui/input/expression_field.h"

#include <QApplication>
#include <QGridLayout>
#include <QPushButton>

namespace polycalc {
namespace {

struct Key {
    QString face;
    QString name{};
    QString typed{};
    Qt::Key code = Qt::Key_unknown;
};

std::vector<std::vector<Key>> rowsOfKeys() {
    const auto plain = [](QStringView faces) {
        std::vector<Key> keys;
        for (const QChar face : faces) {
            keys.push_back({face});
        }
        return keys;
    };
    std::vector<Key> upper = plain(u"1234567890.");
    upper.insert(upper.end(), {{QStringLiteral(","), Keypad::tr("Comma")},
                               {QStringLiteral("="), Keypad::tr("Equals")},
                               {QStringLiteral("<"), Keypad::tr("Less than")},
                               {QStringLiteral(">"), Keypad::tr("Greater than")},
                               {QStringLiteral("i"), Keypad::tr("Imaginary unit")},
                               {QStringLiteral("←"), Keypad::tr("Move left"), {}, Qt::Key_Left},
                               {QStringLiteral("→"), Keypad::tr("Move right"), {}, Qt::Key_Right},
                               {QStringLiteral("⌫"), Keypad::tr("Delete backward"), {}, Qt::Key_Backspace}});
    std::vector<Key> lower = plain(u"xyzabc");
    lower.insert(lower.end(), {{QStringLiteral("+"), Keypad::tr("Plus")},
                               {QStringLiteral("−"), Keypad::tr("Minus"), QStringLiteral("-")},
                               {QStringLiteral("×"), Keypad::tr("Times"), QStringLiteral("*")},
                               {QStringLiteral("/"), Keypad::tr("Over")},
                               {QStringLiteral("□²"), Keypad::tr("Squared"), QStringLiteral("^2")},
                               {QStringLiteral("□³"), Keypad::tr("Cubed"), QStringLiteral("^3")},
                               {QStringLiteral("□ⁿ"), Keypad::tr("To the power"), QStringLiteral("^")},
                               {QStringLiteral("√"), Keypad::tr("Square root")},
                               {QStringLiteral("("), Keypad::tr("Open bracket")},
                               {QStringLiteral(")"), Keypad::tr("Close bracket")},
                               {QStringLiteral("|"), Keypad::tr("Absolute value bar")},
                               {QStringLiteral("↵"), Keypad::tr("New line"), QStringLiteral("\n")},
                               {Keypad::tr("AC"), Keypad::tr("Clear the field"), {}, Qt::Key_Clear}});
    return {upper, lower};
}

void press(const Key& key, ExpressionField& field) {
    field.setFocus();
    if (key.code == Qt::Key_Clear) {
        field.replaceText({});
    } else if (key.code == Qt::Key_unknown) {
        field.insertText(key.typed.isEmpty() ? key.face : key.typed);
    } else {
        QKeyEvent event(QEvent::KeyPress, key.code, Qt::NoModifier);
        QApplication::sendEvent(&field, &event);
    }
}

} // namespace

Keypad::Keypad(ExpressionField& firstTarget) : m_firstTarget(firstTarget) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 10);
    grid->setSpacing(4);
    int row = 0;
    for (const std::vector<Key>& keys : rowsOfKeys()) {
        int column = 0;
        for (const Key& key : keys) {
            QPushButton* button = controls::button(controls::Role::Key, key.face, key.name);
            button->setFocusPolicy(Qt::NoFocus); // the keyboard has these keys
            button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            button->setStyleSheet(QStringLiteral("padding-left: 0; padding-right: 0"));
            button->setToolTip(key.name);
            connect(button, &QPushButton::clicked, this, [this, key] {
                ExpressionField& field = target();
                // The key has promised a whole power, so a digit must not lengthen its exponent.
                const bool isDigit = key.face.front().isDigit() || key.face == u".";
                if (isDigit && m_powerEnd == field.textCursor().position() && field.text() == m_textWithPower) {
                    field.insertText(QStringLiteral("*"));
                }
                press(key, field);
                m_powerEnd = key.typed.size() > 1 ? field.textCursor().position() : -1;
                m_textWithPower = field.text();
            });
            grid->addWidget(button, row, column++);
        }
        ++row;
    }
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*old*/, QWidget* now) {
        if (auto* field = qobject_cast<ExpressionField*>(now); field != nullptr && field->window() == window()) {
            m_target = field;
        }
    });
}

ExpressionField& Keypad::target() {
    return m_target && m_target->isVisible() ? *m_target : m_firstTarget;
}

} // namespace polycalc
