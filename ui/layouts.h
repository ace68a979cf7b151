#pragma once

#include <QBoxLayout>

/// Rows and columns, each written as one expression. Tab goes through the widgets in the order given.
namespace polycalc::layouts {

/// A widget or an inner layout. With neither, it is empty room.
struct Item {
    Item(QWidget* content, int factor = 0, Qt::Alignment side = {})
        : widget(content), stretch(factor), alignment(side) {}
    Item(QLayout* content, int factor = 0) : layout(content), stretch(factor) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch;
    Qt::Alignment alignment;
};

/// To Qt, -1 means as much as the style, or the enclosing layout, has.
struct Gaps {
    QMargins margins{};
    int spacing = -1;
};
constexpr Gaps dialogGaps{.margins = {-1, -1, -1, -1}};

/// Empty room that grows.
Item stretch(int factor = 0);
QBoxLayout* row(std::initializer_list<Item> items, const Gaps& gaps = {});
QBoxLayout* column(std::initializer_list<Item> items, const Gaps& gaps = {});
QWidget* widgetWith(QLayout* layout);

/// Whether two panels have room in it side by side.
bool isWide(const QWidget& widget);

} // namespace polycalc::layouts
