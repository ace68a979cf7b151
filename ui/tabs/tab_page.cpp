#include "ui/tabs/tab_page.h"

#include <QHBoxLayout>

namespace polycalc {

TabPage::TabPage(QWidget* parent) : QWidget(parent), m_tools(new QWidget(this)) {
    auto* layout = new QHBoxLayout(m_tools);
    layout->setContentsMargins({});
    layout->setSpacing(2);
}

void TabPage::addTool(QWidget* tool) {
    m_tools->layout()->addWidget(tool);
}

} // namespace polycalc
