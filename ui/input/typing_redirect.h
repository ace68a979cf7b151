#pragma once

class QWidget;

namespace polycalc {

/// What is typed in the field's window goes to the field, unless the focus is in another place for text.
void redirectTypingTo(QWidget& field);

} // namespace polycalc
