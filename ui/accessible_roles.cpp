#include "ui/accessible_roles.h"

#include <QAccessibleWidget>
#include <QWidget>
#include <map>

namespace polycalc {
namespace {

QAccessibleInterface* interfaceFor(const QString& className, QObject* object) {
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

} // namespace polycalc
