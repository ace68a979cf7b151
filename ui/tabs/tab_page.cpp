#include "ui/tabs/tab_page.h"

#include "ui/flow_layout.h"

namespace polycalc {

TabPage::TabPage() : m_tools(new QWidget(this)) {
    m_tools->setLayout(new FlowLayout(2));
}

void TabPage::addTools(std::initializer_list<QWidget*> tools) {
    for (QWidget* tool : tools) {
        m_tools->layout()->addWidget(tool);
    }
}

} // namespace polycalc
