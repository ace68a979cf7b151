#pragma once

class QString;
class QWidget;

namespace polycalc {

/// Tells screen readers what the widgets are that paint themselves.
void installAccessibleRoles();

/// Has a screen reader say the text, wherever the focus is in the widget's window.
void announce(QWidget& widget, const QString& text);

} // namespace polycalc
