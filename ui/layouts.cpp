#include "ui/layouts.h"

#include <QWidget>

namespace polycalc::layouts {
namespace {

QBoxLayout* filled(QBoxLayout* box, std::initializer_list<Item> items, const Gaps& gaps) {
    box->setContentsMargins(gaps.margins);
    box->setSpacing(gaps.spacing);
    for (const Item& item : items) {
        if (item.widget != nullptr) {
            box->addWidget(item.widget, item.stretch, item.alignment);
        } else if (item.layout != nullptr) {
            box->addLayout(item.layout, item.stretch);
        } else {
            box->addStretch(item.stretch);
        }
    }
    return box;
}

} // namespace

Item stretch(int factor) {
    return {static_cast<QWidget*>(nullptr), factor};
}

QBoxLayout* row(std::initializer_list<Item> items, const Gaps& gaps) {
    return filled(new QHBoxLayout, items, gaps);
}

QBoxLayout* column(std::initializer_list<Item> items, const Gaps& gaps) {
    return filled(new QVBoxLayout, items, gaps);
}

bool isWide(const QWidget& widget) {
    return widget.width() >= 112 * widget.fontMetrics().horizontalAdvance(u'0');
}

QWidget* widgetWith(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

} // namespace polycalc::layouts
