#pragma once

#include <QString>

class QDialog;
class QLabel;
class QPushButton;
class QScrollArea;
class QWidget;

/// The window's small controls. Their roles are styled in resources/style.qss.
namespace polycalc::controls {

enum class Role : std::uint8_t {
    Normal,
    Caption,
    Quiet,
    Fault,
    Key,
    Link,
    Tab,
    Card,
    Plain,
    Header,
    Fold,
    Aside,
    Heading
};

void setRole(QWidget& widget, Role role);

/// Never reads its text as markup.
QLabel* label(Role role, const QString& text = {});
/// Likewise, in as many lines as it takes.
QLabel* paragraph(Role role, const QString& text = {});
/// Likewise, for a FlowLayout: it asks for the width of its whole text.
QLabel* inlineParagraph(Role role);
/// A click leaves the focus where it is, so that typing can go on.
QPushButton* button(Role role, const QString& text, const QString& accessibleName = {});
QPushButton* checkableButton(Role role, const QString& text, const QString& accessibleName = {});
/// With an empty menu.
QPushButton* menuButton(Role role, const QString& text, const QString& accessibleName);
/// Has no frame or background, and asks for the height of its content.
QScrollArea* scrollArea(QWidget* content, const QString& accessibleName);

/// Lets the content be squeezed to its least size, and scrolls only below that.
QScrollArea* scrolledIfTooSmall(QWidget* content);
/// Keeps the place that it is scrolled to, and gives the new controls their turn after the area.
void replaceContent(QScrollArea& area, QWidget* content);
/// Has Tab go from `first` through the controls in `container`.
void tabThrough(QWidget& first, const QWidget& container);

/// Fades what no longer matches the input.
void setDimmed(QWidget& widget, bool isDimmed);
/// Hides a label that has nothing to say.
void setTextOrHide(QLabel& label, const QString& text);
/// Also has a screen reader say it.
void showFault(QLabel& label, const QString& text);
/// Never reads the text as markup.
void setPlainToolTip(QWidget& widget, const QString& text);

void openAndDeleteOnClose(QDialog* dialog);

} // namespace polycalc::controls
