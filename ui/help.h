#pragma once

class QWidget;

namespace polycalc {

/// Shows docs/notation.md in a window that can stay open beside the calculator.
void showNotation(QWidget& window);
void showAbout(QWidget& window);

} // namespace polycalc
