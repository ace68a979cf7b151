#pragma once

class QWidget;

namespace polycalc {

/// Shows docs/notation.md in a window that can stay open beside the calculator.
void showNotation(QWidget& window);
/// Lists the shortcuts of the window's menus, and the keys that have no menu entry.
void showShortcuts(QWidget& window);
void showAbout(QWidget& window);

} // namespace polycalc
