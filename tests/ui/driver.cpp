#include "tests/ui/driver.h"

#include "ui/math/math_view.h"

#include <QAction>
#include <QLabel>
#include <QTabBar>

namespace polycalc::tests {

Driver::Driver(const QString& storePath) : store(storePath) {
    window.resize(1120, 780);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window, patience)) {
        throw std::runtime_error("the window did not open");
    }
}

QWidget* Driver::lookUp(const char* name) const {
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->isVisible() && widget->accessibleName() == QString::fromUtf8(name)) {
            return widget;
        }
    }
    return nullptr;
}

QWidget& Driver::findWidget(const char* name) const {
    QCoreApplication::processEvents();
    QWidget* widget = lookUp(name);
    if (widget == nullptr) {
        throw std::runtime_error(std::string("no visible control is named ") + name);
    }
    return *widget;
}

void Driver::click(const char* name) {
    QTest::mouseClick(&find(name), Qt::LeftButton);
}

void Driver::openTab(const char* title) {
    auto& tabs = find<QTabBar>("Tabs");
    for (int index = 0; index < tabs.count(); ++index) {
        if (tabs.tabText(index) == QString::fromUtf8(title)) {
            QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(index).center());
        }
    }
}

void Driver::trigger(const char* text) {
    for (QAction* action : window.findChildren<QAction*>()) {
        if (action->text().remove(u'&') == QString::fromUtf8(text) && action->isEnabled()) {
            action->trigger();
            return;
        }
    }
    throw std::runtime_error(std::string("no enabled menu entry reads ") + text);
}

void Driver::type(const char* text) {
    QTest::keyClicks(window.focusWidget(), QString::fromUtf8(text));
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window.windowHandle(), key, modifiers);
    QCoreApplication::processEvents();
}

bool Driver::tabTo(const char* name) {
    for (int presses = 0; presses < 200 && focused() != name; ++presses) {
        press(Qt::Key_Tab);
    }
    return focused() == name;
}

void Driver::fill(const char* p, const char* q) {
    field("P").replaceText(QString::fromUtf8(p));
    field("Q").replaceText(QString::fromUtf8(q));
}

std::string Driver::focused() const {
    return window.focusWidget() ? window.focusWidget()->accessibleName().toStdString() : "";
}

std::string Driver::shown(const char* name) {
    settled(model);
    const std::optional<Expression>& expression = find<MathView>(name).expression();
    return expression ? write(*expression) : "";
}

QString Driver::labels() const {
    QStringList texts;
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        if (label->isVisible()) {
            texts.append(label->text());
        }
    }
    return texts.join(u'\n');
}

} // namespace polycalc::tests
