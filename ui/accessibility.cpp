#include "ui/accessibility.h"

#include <QAccessibleWidget>
#include <QWidget>
#include <map>

namespace polycalc {
namespace {

/// Qt 6.4 passes no alert on to AT-SPI, but screen readers also say a notification when it appears. This one has no
/// size.
class Notification : public QWidget {
public:
    explicit Notification(QWidget* window) : QWidget(window) {
        setObjectName("notification");
        setFixedSize(0, 0);
    }
};

QAccessibleInterface* interfaceFor(const QString& className, QObject* object) {
    if (auto* notification = dynamic_cast<Notification*>(object)) {
        return new QAccessibleWidget(notification, QAccessible::Notification);
    }
    static const std::map<QStringView, QAccessible::Role> roles = {{u"polycalc::MathView", QAccessible::StaticText},
                                                                   {u"polycalc::TypesetLabel", QAccessible::StaticText},
                                                                   {u"polycalc::TreeDiagram", QAccessible::Graphic},
                                                                   {u"polycalc::PlotCanvas", QAccessible::Chart}};
    const auto role = roles.find(className);
    return role == roles.end() ? nullptr : new QAccessibleWidget(qobject_cast<QWidget*>(object), role->second);
}

} // namespace

void installAccessibleRoles() {
    QAccessible::installFactory(interfaceFor);
}

void announce(QWidget& widget, const QString& text) {
    if (text.isEmpty()) {
        return;
    }
    auto* notification =
        widget.window()->findChild<QWidget*>(QStringLiteral("notification"), Qt::FindDirectChildrenOnly);
    notification = notification ? notification : new Notification(widget.window());
    notification->hide();
    notification->setAccessibleName(text);
    notification->show();
}

} // namespace polycalc
